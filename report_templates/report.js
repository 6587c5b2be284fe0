"use strict";
// The report is whole without this. It adds the filter, and builds folded parts when they open.
const form = document.getElementById("filter");
const members = [...document.querySelectorAll("section.member")];

function chosenMembers() {
  const typed = form.elements.member.value.trim().toLowerCase();
  const id = (member) => member.dataset.id.toLowerCase();
  const exact = members.filter((member) => id(member) === typed);
  return exact.length ? exact : members.filter((member) => id(member).includes(typed));
}

function filter(root) {
  const statuses = form.elements.status.value.split(" ").filter(Boolean);
  const code = form.elements.code.value;
  const anchors = new Set(chosenMembers().map((member) => member.id));
  const matches = (tag) => {
    const [itsCode, status] = tag.split(":");
    return (!code || itsCode === code) && (!statuses.length || statuses.includes(status));
  };
  for (const element of root.querySelectorAll("[data-tags]")) {
    const { tags, member } = element.dataset;
    const shown = (!member || anchors.has(member)) && tags.split(" ").some(matches);
    element.classList.toggle("filtered", !shown);
  }
  for (const clause of document.querySelectorAll(".clause:has(tbody)")) {
    clause.classList.toggle("filtered", !clause.querySelector("tbody tr:not(.filtered)"));
  }
  const count = members.filter((member) => !member.classList.contains("filtered")).length;
  const output = form.querySelector("output");
  const isActive = statuses.length || code || form.elements.member.value;
  const words = output.dataset.words.replace("{count}", count).replace("{all}", members.length);
  output.textContent = isActive ? words : "";
}

function build(details) {
  const folded = details.querySelector(":scope > noscript");
  if (!folded) return false;
  folded.outerHTML = folded.textContent;
  return true;
}

function reveal(id) {
  // An anchor within a member begins with the member's own.
  const holder = document.getElementById(id) || document.getElementById(id.split("-")[0]);
  if (!holder) return;
  const details = holder.closest("details") || holder.querySelector(":scope > details");
  if (details) {
    if (build(details)) filter(details);
    details.open = true;
  }
  const target = document.getElementById(id) || holder;
  if (target.closest(".filtered")) {
    form.reset();
    filter(document);
  }
  target.scrollIntoView();
}

form.hidden = false;
form.addEventListener("input", () => filter(document));
form.addEventListener("reset", () => setTimeout(filter, 0, document));
form.addEventListener("submit", (event) => {
  event.preventDefault();
  const first = members.find((member) => !member.classList.contains("filtered"));
  if (first) reveal((location.hash = first.id));
});
document.addEventListener("toggle", ({ target }) => build(target) && filter(target), true);
document.addEventListener("click", ({ target }) => {
  const link = target.closest("a[href^='#']");
  if (link) reveal(link.hash.slice(1));
});
addEventListener("hashchange", () => {
  const id = location.hash.slice(1);
  if (!document.getElementById(id)?.checkVisibility()) reveal(id);
});
addEventListener("beforeprint", () => {
  for (const details of document.querySelectorAll("details")) {
    build(details);
    details.open = true;
  }
});
reveal(location.hash.slice(1));
