// The controls around the pages. Text from the document is only ever added as text nodes.

import { Pages } from "/pages.js";
import { followDoubleClicks } from "/source.js";

const ZOOMS = [0.25, 0.35, 0.5, 0.67, 0.8, 1, 1.25, 1.5, 2, 3, 4];
const READING_DEPTH = 60; // pixels down the window, where the current page and heading are taken

const $ = (id) => document.getElementById(id);
const pages = new Pages($("pages"));
let state = { outline: [], errors: 0, warnings: 0 };
let fitWidth = false;
let follow = true;
let seenEdit; // the number of the latest edit that the server has told of
let lastEdit = null; // where the link to the last change leads, if that is a line

function element(name, properties, ...children) {
  const e = Object.assign(document.createElement(name), properties);
  e.append(...children);
  return e;
}

const counted = (n, noun) => `${n} ${noun}${n === 1 ? "" : "s"}`;
const address = ({ page, y }) => `#page=${page}&y=${Math.round(y)}`;

function parseAddress(hash) {
  const query = new URLSearchParams(hash.slice(1));
  return { page: parseInt(query.get("page")) || 1, y: Number(query.get("y")) || 0 };
}

// Builds

function receive(next) {
  const first = pages.list.length === 0;
  const old = state;
  state = next;
  document.title = $("title").textContent = state.title || "mdtype";
  $("pages").lang = state.lang;
  $("pdf").hidden = state.pages.length === 0;
  $("count").textContent = `of ${state.pages.length}`;

  // A restarted server has no pages for a moment. Keeping the old ones keeps the place.
  const changed = state.pages.length > 0 ? pages.update(state.pages) : [];
  if (first && changed.length > 0) {
    setZoom(Number(sessionStorage.zoom) || Math.min(1, pages.fittingZoom()));
    pages.show(parseAddress(location.hash));
  }
  showOutline();
  showMessages(old); // first, since the panel takes room from the pages
  if (!first && state.status === "built") showChanged(old.status === "waiting" ? [] : changed);
  if (first || state.status !== "failed") seenEdit = state.edit?.number;
  showPosition();
}

// After a change to a picture or the theme no line was edited. The link then leads to the first page
// that looks different, and to the contents only if nothing else does.
function showChanged(changed) {
  const { edit } = state;
  if (edit && edit.number !== seenEdit) {
    lastEdit = edit;
    showChange(`Edit on page ${pages.list[edit.page - 1].label}`, edit, edit.place);
    if (follow) pages.reveal(edit);
  } else if (changed.length > 0) {
    lastEdit = null;
    const page = changed.find((n) => !pages.list[n - 1].list) ?? changed[0];
    const more = changed.length > 1 ? ` and ${changed.length - 1} more` : "";
    showChange(`Page ${pages.list[page - 1].label}${more} changed`, { page, y: 0 }, "the last change");
  }
}

function showChange(text, place, name) {
  Object.assign($("changed"), { hidden: false, textContent: text, href: address(place), title: `Go to ${name} (c)` });
}

function setFollow(on) {
  follow = on;
  sessionStorage.follow = on;
  $("follow").setAttribute("aria-pressed", on);
}

// Entries are reused, so that the one in focus keeps it while the author types.
function showOutline() {
  const nav = $("outline");
  const links = [...nav.children];
  links.slice(state.outline.length).forEach((link) => link.remove());
  state.outline.forEach((item, i) => {
    const link = links[i] ?? nav.appendChild(element("a", { tabIndex: i === 0 ? 0 : -1 }));
    const label = pages.list[item.page - 1]?.label ?? "";
    const key = JSON.stringify([item, label]);
    if (link.dataset.key === key) return;
    link.dataset.key = key;
    link.href = address(item);
    link.className = item.depth === 0 ? "top" : "";
    link.style.setProperty("--depth", Math.min(item.depth, 6));
    link.replaceChildren(element("span", { dir: "auto" }, item.title), element("small", {}, label));
  });
}

function showStatus(text, tone) {
  if ($("status").textContent !== text) $("status").textContent = text;
  $("toggle-messages").className = tone;
}

function showMessages(old) {
  const { status, errors, warnings, notes, messages } = state;
  const unlisted = errors + warnings + notes - messages.length;
  if (status === "waiting") showStatus("Building…", "");
  else if (status === "failed") showStatus("Build failed", "error");
  else if (errors + warnings > 0) showStatus(counted(errors + warnings, errors ? "message" : "warning"), "warning");
  else showStatus(notes > 0 ? `Up to date, ${counted(notes, "note")}` : "Up to date", "good");

  const list = messages.map(message);
  if (status === "failed" && state.pages.length > 0) list.unshift(element("p", {}, "The pages are those of the last good build."));
  if (unlisted > 0) list.push(element("p", {}, `And ${unlisted} more.`));
  $("messages").replaceChildren(...list);

  // The panel opens for news, and otherwise stays as the reader left it.
  if (status === "failed" || errors + warnings > old.errors + old.warnings) toggle("messages", true);
  else if (list.length === 0) toggle("messages", false);
}

function message({ error, note, code, place, text, hint, line, source: [before, at, after] }) {
  const severity = error ? "Error" : note ? "Note" : "Warning";
  const article = element("article", { className: severity.toLowerCase() },
    element("code", {}, place), element("strong", {}, severity), text, element("small", {}, code));
  if (before || at || after) article.append(element("pre", {}, line ? element("span", {}, line) : "", before, element("mark", {}, at), after));
  if (hint) article.append(element("p", {}, hint));
  return article;
}

// A browser allows only six connections to a server, so a tab in the background gives up its own.
let events;
function connect() {
  events?.close();
  if (document.hidden && events) return;
  events = new EventSource("/events");
  events.onmessage = (event) => receive(JSON.parse(event.data));
  events.onerror = () => {
    showStatus("Not connected", "");
    // A browser may end the stream for good when it hands a link to the editor.
    if (events.readyState === EventSource.CLOSED) setTimeout(connect, 500);
  };
}

// Position and zoom

function showPosition() {
  const { page, y } = pages.place(READING_DEPTH);
  if (document.activeElement !== $("page")) $("page").value = pages.list[page - 1]?.label ?? "";
  const at = state.outline.findLastIndex((item) => item.page < page || (item.page === page && item.y <= y));
  const link = $("outline").children[at];
  const current = $("outline").querySelector("[aria-current]");
  if (link === current) return;
  current?.removeAttribute("aria-current");
  link?.setAttribute("aria-current", "location");
  link?.scrollIntoView({ block: "nearest" });
}

// The address holds the position, for reloading and for the Back button.
function remember() {
  if (pages.list.length > 0) history.replaceState(null, "", address(pages.place()));
}

function go(place) {
  remember();
  history.pushState(null, "", address(place));
  pages.show(place)?.focus({ preventScroll: true });
}

function setZoom(zoom, fit = false) {
  fitWidth = fit;
  pages.setZoom(Math.max(zoom, ZOOMS[0]));
  $("zoom").textContent = `${Math.round(pages.zoom * 100)}%`;
}

function chooseZoom(zoom, fit) {
  setZoom(zoom, fit);
  sessionStorage.zoom = pages.zoom;
}

function toggle(panel, open = $(panel).hidden) {
  $(panel).hidden = !open;
  $(`toggle-${panel}`).setAttribute("aria-expanded", open);
}

// Controls

$("toggle-outline").onclick = () => toggle("outline");
$("toggle-messages").onclick = () => toggle("messages");
$("follow").onclick = () => setFollow(!follow);
$("zoom-in").onclick = () => chooseZoom(ZOOMS.find((z) => z > pages.zoom + 0.01) ?? pages.zoom);
$("zoom-out").onclick = () => chooseZoom(ZOOMS.findLast((z) => z < pages.zoom - 0.01) ?? pages.zoom);
$("zoom").onclick = () => (fitWidth ? chooseZoom(1) : chooseZoom(pages.fittingZoom(), true));
new ResizeObserver(() => fitWidth && setZoom(pages.fittingZoom(), true)).observe($("pages"));

$("page").onfocus = () => $("page").select();
$("page").onblur = showPosition;
$("page").onkeydown = ({ key }) => {
  const wanted = $("page").value.trim().toLowerCase();
  const page = pages.list.findIndex((p) => p.label === wanted) + 1 || parseInt(wanted);
  if (key === "Enter" && page) go({ page, y: 0 });
  if (key === "Escape") $("pages").focus();
};

// The outline is one stop for Tab, however long it is. The arrows move within it.
$("outline").onkeydown = (event) => {
  const nav = $("outline");
  const { previousSibling, nextSibling } = event.target;
  const next = { ArrowUp: previousSibling, ArrowDown: nextSibling, Home: nav.firstChild, End: nav.lastChild }[event.key];
  if (next?.parentNode !== nav) return;
  event.preventDefault();
  next.focus();
};

const turn = (by) => pages.show({ page: pages.place(READING_DEPTH).page + by, y: 0 });
const press = (id) => () => $(id).hidden || $(id).click();
const shortcuts = {
  "+": press("zoom-in"), "=": press("zoom-in"), "-": press("zoom-out"), 0: press("zoom"),
  o: press("toggle-outline"), m: press("toggle-messages"), c: press("changed"), f: press("follow"), p: press("pdf"),
  g: () => $("page").focus(), j: () => turn(1), k: () => turn(-1),
};
document.onkeydown = (event) => {
  const action = shortcuts[event.key];
  if (!action || event.ctrlKey || event.metaKey || event.altKey || event.target === $("page")) return;
  event.preventDefault();
  action();
};

document.onclick = (event) => {
  const href = event.target.closest("a")?.getAttribute("href");
  if (!href?.startsWith("#") || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  go(parseAddress(href));
  if (event.target === $("changed") && lastEdit) {
    pages.show(lastEdit, $("pages").clientHeight / 3);
    pages.reveal(lastEdit);
  }
};

let resting;
$("pages").onscroll = () => {
  showPosition();
  clearTimeout(resting);
  resting = setTimeout(remember, 200);
};
window.onpopstate = () => pages.show(parseAddress(location.hash));
document.onvisibilitychange = connect;

followDoubleClicks($("pages"), $("source"));
setFollow(sessionStorage.follow !== "false");
toggle("outline", innerWidth > 900);
$("pages").focus({ focusVisible: false });
connect();
