// Marks the answer boxes by the rules of tutor check, from a key that the engine made when the site was built.
"use strict";
{
  const key = JSON.parse(document.getElementById("key")?.textContent ?? '{"boxes": []}');
  const TOLERANCE = 0.01;
  const FINEST = 0.0025;
  const DECADES = [3, -3, 6, -6, 2, -2, 1, -1, 9, -9, 12, -12];

  function withoutDirection(text, box) {
    const signs = new Set();
    if ("tension" in box.senses) text = text.replace(/(?<=[\d.NipsbB])\s+([TC])$/, " ($1)");
    for (const [word, spelt] of Object.entries(key.directions)) {
      const pattern = new RegExp(`[\\s,(]*(?:in )?(?<![A-Za-z])(?:${spelt})(?![A-Za-z])\\)?`, "gi");
      if (!pattern.test(text)) continue;
      if (!(word in box.senses)) throw new Unreadable(`this quantity cannot be "${word}".`);
      signs.add(box.senses[word]);
      text = text.replace(pattern, "");
    }
    const hasMinus = /^\s*[-−–]/.test(text);
    if (signs.size > 1 || (hasMinus && signs.has(1))) throw new Unreadable("its sign and its direction disagree.");
    return [text.trim(), hasMinus || !signs.has(-1) ? 1 : -1];
  }

  // The longest ending that spells a unit of the right kind.
  function withoutUnit(text, box) {
    for (const { index } of text.matchAll(/(?<=[\d.)\s])(?=[A-Za-z])/g)) {
      const spelt = text.slice(index).toLowerCase().replace(/[\s*^.-]/g, "");
      if (Object.hasOwn(box.units, spelt) && (box.unit || /\s/.test(text[index - 1]))) return [text.slice(0, index), box.units[spelt]];
    }
    return [text, 1];
  }

  function read(typed, box) {
    const bare = typed.slice(0, 300).split(/[=≈]/).pop().trim().replace(/\.$/, "");
    const [size, sign] = withoutDirection(bare, box);
    const pointed = asTyped(size).replace(/^(-?(?:0|\d+(?=,(?:\d{1,2}|\d{4,})(?!\d)))),(\d+)/, "$1.$2");
    const [text, unit] = withoutUnit(pointed.replace(/\s*kN[\s*-]?m\^?[23]?\s*(?=\/\s*E[IA]$)/, ""), box);
    const factors = box.rigidity && !/[A-Z]/.test(text) ? box.rigidity : [1, 1, 1];
    const value = factors.map((factor, n) => {
      const symbols = Object.fromEntries(Object.entries(key.symbols).map(([name, own]) => [name, own[n]]));
      return sign * unit * factor * evaluate(text, symbols);
    });
    const digits = /^[-+]?\s*(\d*)\.?(\d*)(?![\d.eE^(*]|\s*\/\s*\(?\d)/.exec(text);
    const shown = digits ? (digits[1] + digits[2]).replace(/^0+/, "") : "";
    return { value, rounding: shown ? 0.51 / Number(shown) : 0, figures: shown.length };
  }

  function mark(typed, box) {
    const { value, rounding, figures } = read(typed, box);
    const share = (own, other, floor) => (own === other ? 0 : Math.abs(own - other) / Math.max(Math.abs(other), floor));
    const gap = (other, times = 1) => Math.max(...value.map((own, n) => share(own, other[n] * times, box.floor[n])));
    const allowance = Math.max(TOLERANCE, figures > 1 ? rounding : 0);
    if (gap(box.right) <= allowance) return ["right", "✓ Right."];
    if (gap(box.right, -1) <= allowance) return ["wrong", "✗ The size is right, but the sign is not. Check which sense is positive.", "sign"];
    const decade = box.pure ? undefined : DECADES.find((n) => gap(box.right, 10 ** n) <= allowance);
    if (decade) return ["wrong", `✗ This is ${10 ** Math.abs(decade)} times too ${decade > 0 ? "large" : "small"}. Check the units, or type yours after the number.`, "units"];
    const near = box.mistakes.filter((own) => gap(own.value) <= Math.min(allowance, Math.max(FINEST, rounding)));
    const [best] = near.sort((a, b) => gap(a.value) - gap(b.value));
    if (best) return ["wrong", `✗ ${best.why}`, best.id];
    return ["wrong", `✗ This is not right, and none of the usual mistakes gives it. Check your working up to ${box.step}.`];
  }

  document.querySelectorAll(".box").forEach((form, index) => {
    const output = form.querySelector("output");
    const tell = (status, message, mistake = "") => {
      output.className = status;
      output.value = message;
      output.dataset.mistake = mistake;
    };
    form.closest(".answers").hidden = false;
    form.answer.oninput = () => tell("", "");
    form.answer.onchange = form.onsubmit = (event) => {
      event.preventDefault();
      try {
        tell(...(form.answer.value.trim() ? mark(form.answer.value, key.boxes[index]) : ["", ""]));
      } catch (error) {
        if (!(error instanceof Unreadable)) throw error;
        tell("unreadable", `This is not marked: ${error.message}`);
      }
    };
  });
}
