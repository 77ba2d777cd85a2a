// Marks each multiple-choice question. Only the first try counts.
"use strict";
{
  const forms = [...document.querySelectorAll(".question")];
  const firstTries = new Map();

  for (const form of forms) {
    const output = form.querySelector("output");
    form.querySelector("button").hidden = false;
    form.onchange = () => output.replaceChildren();
    form.onsubmit = (event) => {
      event.preventDefault();
      const label = form.querySelector(":checked")?.closest("label");
      if (!label) {
        output.className = "";
        output.value = "Choose one first.";
        return;
      }
      const isRight = "right" in label.dataset;
      if (!firstTries.has(form)) firstTries.set(form, isRight && !form.querySelector("details").open);
      output.className = isRight ? "right" : "wrong";
      output.replaceChildren(isRight ? "✓ Right." : "✗ No. ", label.querySelector("template")?.content.cloneNode(true) ?? "");
      const score = [...firstTries.values()].filter(Boolean).length;
      document.getElementById("score").textContent = `${score} right at the first try, of ${firstTries.size} tried. There are ${forms.length} in all.`;
    };
  }
}
