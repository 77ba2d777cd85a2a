// What every page shares: a solution one step at a time, and wide working that a keyboard can scroll.
"use strict";

function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function makeScrollable() {
  for (const box of document.querySelectorAll(".tutor-solution :is(.body, .scroll)")) {
    if (box.scrollWidth > box.clientWidth) box.tabIndex = 0;
    else box.removeAttribute("tabindex");
  }
}

function offerSteps(article, showsAll) {
  const [question, ...steps] = article.querySelectorAll(".step");
  const start = element("button", {}, "Work it one step at a time");
  const next = element("button", { className: "main" });
  const all = element("button", {}, "Show all");
  const bar = element("div", { className: "stepper" }, start, next, all);
  let shown;

  function show(count) {
    shown = count;
    const isDone = count === steps.length;
    steps.forEach((step, index) => step.classList.toggle("waiting", index >= count));
    start.hidden = !isDone;
    next.hidden = all.hidden = isDone;
    // The next step's title is left out, since choosing that step is half the work.
    next.textContent = count ? "Next step" : "First step";
    (isDone || !count ? question : steps[count - 1]).after(bar);
    makeScrollable();
  }

  start.onclick = () => { show(0); next.focus(); };
  next.onclick = () => { show(shown + 1); steps[shown - 1].focus(); };
  all.onclick = () => { const first = steps[shown]; show(steps.length); first.focus(); };
  show(showsAll ? steps.length : 0);
}

for (const article of document.querySelectorAll("[data-steps]")) offerSteps(article, location.hash !== "#steps");
document.fonts.ready.then(makeScrollable);
addEventListener("resize", makeScrollable);
addEventListener("toggle", makeScrollable, true);
