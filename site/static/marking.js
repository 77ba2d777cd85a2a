// Marks the answer boxes by the rules of tutor check, from a key that the engine made when the site was built.
"use strict";
{
  const key = JSON.parse(document.getElementById("key")?.textContent ?? '{"boxes": []}');
  const TOLERANCE = 0.01;
  const FINEST = 0.0025;
  const RARE = 1 / 20;
  const DECADES = [3, -3, 6, -6, 2, -2, 1, -1, 9, -9, 12, -12];

  function withoutDirection(text, box) {
    const signs = new Set();
    if ("tension" in box.senses) text = text.replace(new RegExp(key.lettered), " ($1)");
    for (const [word, spelt] of Object.entries(key.directions)) {
      const pattern = new RegExp(spelt, "gi");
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
    const factors = box.rigidity && !/[EIA]/.test(text) ? box.rigidity : [1, 1, 1];
    const value = factors.map((factor, n) => {
      const symbols = Object.fromEntries(Object.entries(key.symbols).map(([name, own]) => [name, own[n]]));
      return sign * unit * factor * evaluate(text, symbols);
    });
    const [, whole = "", decimals] = new RegExp(key.number).exec(text) ?? [];
    let digits = Number((whole + (decimals ?? "").slice(1)).replace(/^0+/, "").slice(0, 15));
    while (!decimals && digits >= 100 && digits % 10 === 0) digits /= 10;
    return { value, digits, figures: digits ? String(digits).length : 0 };
  }

  // Of the numbers with as many figures, from half to double, the share within `gap` of some mistake's value.
  function chanceOfAMatch(digits, ratios, gap) {
    const dropped = Math.max(String(digits).length - 4, 0);
    const typed = digits / 10 ** dropped;
    const least = 10 ** (String(digits).length - dropped - 1);
    const decade = Array.from({ length: 9 * least }, (_, n) => least + n);
    const numbers = [0.1, 1, 10].flatMap((scale) => decade.map((number) => number * scale));
    const alike = numbers.filter((number) => typed / 2 <= number && number <= typed * 2);
    const matches = (number) => ratios.some((ratio) => Math.abs(number / (typed * ratio) - 1) <= gap + 1e-6);
    return alike.filter(matches).length / alike.length;
  }

  // The mistakes that need no reworking.
  function signsAndUnits(box) {
    const times = (factor) => box.right.map((number) => number * factor);
    const units = (box.pure ? [] : DECADES).map((n) => {
      const error = `${10 ** Math.abs(n)} times too ${n > 0 ? "large" : "small"}`;
      return { id: "units", value: times(10 ** n), words: `the units are mixed, so that it is ${error}: type yours after the number`, step: box.step };
    });
    return [{ id: "sign", value: times(-1), words: "the opposite sense is taken as positive", step: box.step }, ...units];
  }

  function mark(typed, box) {
    const { value, digits, figures } = read(typed, box);
    const share = (own, other, floor) => (own === other ? 0 : Math.abs(own - other) / Math.max(Math.abs(other), floor));
    const gap = (other, floors = [0, 0, 0]) => Math.max(...value.map((own, n) => share(own, other[n], floors[n])));
    const ratio = (other) => {
      const ratios = other.map((number, n) => number / value[n]);
      return ratios[0] > 0 && ratios.every((each) => Math.abs(each / ratios[0] - 1) < 1e-5) ? ratios[0] : NaN;
    };
    const roundsTo = (other, shown) => {
      const excess = (ratio(other) - 1) * shown;
      return excess <= 0.5001 && excess >= (/^10*$/.test(shown) ? -0.05001 : -0.5001);
    };
    const fits = (other, tolerance, floors) => gap(other, floors) <= tolerance || (figures > 1 && roundsTo(other, digits));
    if (fits(box.right, TOLERANCE, box.floor)) return ["right", "✓ Right."];

    const slips = signsAndUnits(box);
    const simple = slips.filter((slip) => fits(slip.value, TOLERANCE, slip.id === "sign" ? box.floor : undefined));
    const finest = Math.min(TOLERANCE, Math.max(FINEST, digits ? 0.5 / digits : 0));
    const near = [...simple, ...box.mistakes.filter((mistake) => fits(mistake.value, finest, box.floor))];
    const best = simple.find((slip) => gap(slip.value) <= TOLERANCE) ?? near.sort((a, b) => gap(a.value) - gap(b.value))[0];
    if (best) {
      const ratios = [...slips, ...box.mistakes].map((mistake) => ratio(mistake.value));
      const agreesToThreeFigures = !digits || figures > 2 || roundsTo(best.value, digits * 10 ** (3 - figures));
      const shownGap = Math.max(gap(best.value), agreesToThreeFigures ? 0 : 0.5 / digits);
      const tentative = digits ? !ratio(best.value) || chanceOfAMatch(digits, ratios, shownGap) >= RARE : !value[0];
      const isNamed = !tentative || agreesToThreeFigures;
      return ["wrong", `✗ This ${tentative ? "may be" : "is"} what comes out if ${best.words}. See ${best.step}.`, isNamed ? best.id : ""];
    }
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
