// The form for a beam, and the problem file that it stands for.
"use strict";

function beamForm(form, changed) {
  const SUPPORTS = { pin: "Pin", roller: "Roller", fixed: "Fixed", free: "None", guided: "Guided" };
  // For each kind of load: its name, and the label of each field that it has.
  const LOADS = {
    point: ["Point load", { size: "Size", on: "On", at: "At" }],
    udl: ["Uniform load", { size: "Size", on: "On", from: "From", to: "To" }],
    varying: ["Varying load", { size: "First size", last: "Last size", on: "On", from: "From", to: "To" }],
    moment: ["Couple", { size: "Size", on: "On", at: "At" }],
    settlement: ["Settlement", { size: "Size", joint: "Of" }],
  };
  const MOST_SPANS = 12;
  const spans = [{ length: "3", EI: "EI", support: "roller" }, { length: "4", EI: "EI", support: "fixed" }];
  const loads = [{ kind: "point", size: "100", on: "AB", at: "1.5" }, { kind: "udl", size: "60", on: "BC" }];
  const joint = (index) => String.fromCharCode(65 + index);
  const members = () => spans.map((_, index) => joint(index) + joint(index + 1));
  const options = (names) => Object.entries(names).map(([value, words]) => element("option", { value }, words));
  const itself = (names) => Object.fromEntries(names.map((name) => [name, name]));

  function field(words, owner, name, choices) {
    const control = choices ? element("select", {}, ...options(choices)) : element("input", { autocomplete: "off", autocapitalize: "off" });
    if (choices && !(owner[name] in choices)) owner[name] = Object.keys(choices)[0];
    control.value = owner[name] ?? "";
    control.placeholder = { from: "start", to: "end" }[name] ?? "";
    control.oninput = () => {
      owner[name] = control.value.trim();
      if (name === "kind") draw(() => form.querySelectorAll("#loads .row")[loads.indexOf(owner)].querySelector("select"));
    };
    return element("label", {}, words, control);
  }

  function remover(words, remove, then) {
    return element("button", { type: "button", ariaLabel: words, onclick() { remove(); draw(() => then); changed(); } }, "Remove");
  }

  function draw(focused) {
    const [addSpan, addLoad] = form.querySelectorAll("#add-span, #add-load");
    form.querySelector("#spans").replaceChildren(...spans.map((span, index) => {
      const name = members()[index];
      const drop = () => {
        spans.pop();
        loads.splice(0, Infinity, ...loads.filter((load) => (load.kind === "settlement" ? load.joint !== name[1] : load.on !== name)));
      };
      return element("div", { className: "row" },
        field(`Length of ${name}`, span, "length"), field("Rigidity", span, "EI"), field(`Support at ${name[1]}`, span, "support", SUPPORTS),
        index && index === spans.length - 1 ? remover(`Remove ${name} and its loads`, drop, addSpan) : "");
    }));
    const menus = { on: itself(members()), joint: itself([...spans, null].map((_, index) => joint(index))) };
    const kinds = Object.fromEntries(Object.entries(LOADS).map(([kind, [words]]) => [kind, words]));
    form.querySelector("#loads").replaceChildren(...loads.map((load, index) =>
      element("div", { className: "row" }, field(`Load ${index + 1}`, load, "kind", kinds),
        ...Object.entries(LOADS[load.kind][1]).map(([name, words]) => field(words, load, name, menus[name])),
        remover(`Remove load ${index + 1}`, () => loads.splice(index, 1), addLoad))));
    addSpan.hidden = spans.length === MOST_SPANS;
    focused?.().focus();
  }

  // Quoted unless it is plainly one value, so that a comma or a bracket cannot change the file's shape.
  const value = (text = "") => (/^[\w.+-][\w ./*^()+-]*$/.test(text) ? text : JSON.stringify(text));
  const list = (items) => `[${items.map(value).join(", ")}]`;

  function loadText(load) {
    const size = load.kind === "varying" ? list([load.size, load.last]) : value(load.size);
    const places = Object.keys(LOADS[load.kind][1]).filter((name) => !["size", "last"].includes(name) && load[name]);
    return `  - {${[`${load.kind}: ${size}`, ...places.map((name) => `${name === "joint" ? "at" : name}: ${value(load[name])}`)].join(", ")}}`;
  }

  form.first.append(...options(SUPPORTS));
  form.querySelector("#add-span").onclick = () => {
    spans.push({ length: "4", EI: spans.at(-1).EI, support: "roller" });
    draw(() => form.querySelector("#spans .row:last-child input"));
    changed();
  };
  form.querySelector("#add-load").onclick = () => {
    loads.push({ kind: "udl", size: "10", on: members().at(-1) });
    draw(() => form.querySelector("#loads .row:last-child select"));
    changed();
  };
  form.oninput = changed;
  draw();

  return () => {
    const find = form.find.value.split(",").map((name) => name.trim()).filter(Boolean);
    return [
      "beam:",
      `  spans: ${list(spans.map((span) => span.length))}`,
      `  supports: ${list([form.first.value, ...spans.map((span) => span.support)])}`,
      ...(spans.every((span) => ["EI", ""].includes(span.EI)) ? [] : [`  EI: ${list(spans.map((span) => span.EI || "EI"))}`]),
      ...(loads.length ? ["loads:", ...loads.map(loadText)] : []),
      ...(find.length ? [`find: ${list(find)}`] : []),
      "",
    ].join("\n");
  };
}
