// Pieces of the traits that make the callee need the caller.

export const lookUp = (s, factory) => `${factory}.getBean("${s.needed.name}");`
export const injected = (s, name = 'back') =>
  `@Qualifier("${s.needed.name}") ${s.needed.type} ${name}`

/** A bean that needs the caller, for the callee to need in turn. */
export function middle(s) {
  return s.app.component(`Middle${s.n}`, '', `@Autowired ${injected(s)};`, 'public void touch() {}')
    .name
}

/** Adds members to the callee's class. Other kinds get a parameter of a class with these members. */
export const inClass =
  (members, ...supertypes) =>
  (s) => {
    const type = s.isPool ? s.poolClass() : s.app.type(`Link${s.n}`, '@Component')
    if (!s.isPool) s.parameter(`${type.name} link${s.args.length}`)
    type.members.push(...[members(s)].flat())
    type.implements.push(...supertypes)
  }
export const context = () => '@Autowired ApplicationContext context;'
