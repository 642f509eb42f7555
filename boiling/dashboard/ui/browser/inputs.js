// All the numbers of a page. Their values come through this one element, and their changes go
// through it, so that a change need not redraw the sidebar.

// A control stays with its input as others come and go, and so keeps what is being typed in it.
function fillControls(list, numbers) {
  if (!list.names?.every((name) => name in numbers)) return; // the two come from different runs
  for (const control of [...list.children]) {
    if (!list.names.includes(control.dataset.name)) control.remove();
  }
  list.names.forEach((name, place) => {
    const control = list.querySelector(`[data-name="${name}"]`)
      ?? Object.assign(document.createElement("div"), { className: "control" });
    if (list.children[place] !== control) list.insertBefore(control, list.children[place] ?? null);
    showNumber(control, numbers[name], `${list.matches(".dock") ? "dock" : "box"}-${name}`);
  });
}

function mountInputs({ parentElement, data, setTriggerValue }) {
  const root = parentElement.querySelector(".inputs");
  root.trigger = setTriggerValue;
  root.fill = (list) => fillControls(list, data.numbers);
  root.queue ??= startQueue(root);
  root.queue.answer(data.answered);
  keepPages(data);
  document.querySelectorAll(".controls, .dock").forEach(root.fill);
}
