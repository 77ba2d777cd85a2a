// The gallery's filters. They are kept in the address, so that a choice can be bookmarked.
"use strict";
{
  const form = document.querySelector(".filters");
  const menus = [...form.querySelectorAll("select")];
  const cards = [...document.querySelectorAll(".gallery > li")];

  function filter() {
    const chosen = menus.filter((menu) => menu.value);
    const fits = (card, { name, value }) => (name === "method" ? card.dataset.method.split(" ") : [card.dataset[name]]).includes(value);
    for (const card of cards) card.hidden = !chosen.every((menu) => fits(card, menu));
    const count = cards.filter((card) => !card.hidden).length;
    form.querySelector("output").value = `${count || "No"} problem${count === 1 ? "" : "s"}`;
    const query = new URLSearchParams(chosen.map((menu) => [menu.name, menu.value])).toString();
    history.replaceState(null, "", query ? `?${query}` : location.pathname);
  }

  for (const menu of menus) {
    menu.value = new URLSearchParams(location.search).get(menu.name) ?? "";
    if (menu.selectedIndex < 0) menu.value = "";
  }
  form.onchange = filter;
  form.hidden = false;
  filter();
}
