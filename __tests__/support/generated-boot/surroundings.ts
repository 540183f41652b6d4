// Pieces that several places share.

export const beanMethod = (s, body) => s.host.members.push(() => s.caller.lines(body()))
export const web = (type, name) => (s) => {
  s.app.args.push('--web')
  if (type) s.needed = { type, name }
}
export const MAPPING = web('HandlerMapping', 'requestMappingHandlerMapping')
export const NO_DATABASE = 'new DriverManagerDataSource("jdbc:none")'

export const job = (s, header, ...members) =>
  s.app.component(
    `Job${s.n}`,
    'implements Job',
    ...members,
    `@Override public void work() throws Exception { ${header} }`
  )

export const inBeanMethod = (s) => beanMethod(s, () => s.returned((value) => s.client(value)))
