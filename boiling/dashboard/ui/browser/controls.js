// A place for some numbers' controls. `inputs.js` fills it.

function mountControls({ parentElement, data }) {
  const list = parentElement.querySelector(".controls");
  list.names = data;
  document.querySelector(".inputs")?.fill?.(list);
}
