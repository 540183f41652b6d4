// What the judge is told of a story, and the statements that its variants add to the callee.

/** For each call site, the beans that it may hold where the proxied twin cannot tell. */
export function sitesOf({ n, site, caller, callee, aliases, otherSites }) {
  const isDefault = ({ annotations }) =>
    annotations.some((each) => each.startsWith('@ConditionalOnMissingBean'))
  const names = [callee.beanName, ...aliases]
  const standIns = isDefault(callee) ? [`mine${n}`, `rival${n}`] : []
  // A caller that returns the callee's own object is a second name for that bean.
  const passedOn = caller.type === 'Object' ? [...names, ...standIns] : []
  return {
    [site]: {
      names,
      isDefault: isDefault(callee),
      isPrototype: callee.annotations.includes('@Scope("prototype")')
    },
    [`${site}outer`]: { names: [caller.beanName, ...passedOn], isDefault: isDefault(caller) },
    ...Object.fromEntries(Object.entries(otherSites).map(([name, names]) => [name, { names }]))
  }
}

export const traced = ({ beanName }) => `probe.Calls.ran("${beanName}");`

export function intercepted({ name, beanName, parameters }) {
  const values = parameters.map((declaration) => /\w+$/.exec(declaration)[0])
  return `if (probe.Calls.isDirect("${name}", "${beanName}")) return probe.Calls.bean("${beanName}", new Object[] {${values.join(', ')}});`
}
