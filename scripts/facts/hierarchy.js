// Walks over one generation's extracted types.

export const supertypesOf = (type) =>
  [type?.superclass ?? [], type?.interfaces ?? []].flat().map((each) => each.name)

function closure(name, next) {
  const found = new Set([name])
  for (const each of found) next(each).forEach((other) => found.add(other))
  return [...found]
}

/** With the type itself. */
export const ancestorsOf = (name, types) => closure(name, (each) => supertypesOf(types.get(each)))

/** With the annotation itself. */
export const metaAnnotationsOf = (name, types) =>
  closure(name, (each) => types.get(each)?.annotations.map((meta) => meta.name) ?? [])
