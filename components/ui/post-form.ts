/** Leaves for `action` with a POST, which keeps the fields out of the address. */
export function postForm(action: string, fields: Record<string, string>, target = "_self"): void {
  const form = Object.assign(document.createElement("form"), { method: "post", action, target });
  for (const [name, value] of Object.entries(fields))
    form.append(Object.assign(document.createElement("input"), { type: "hidden", name, value }));
  document.body.append(form);
  form.submit();
}
