// A use gives the value to record, the statements before that, and perhaps code around both.

export const local = (s, type = s.type) => `${type} own = ${s.call};`
export const passed = (s) => ({ value: s.call })
export const derived = (value, ...before) => ({ value, before })
export const kept = (s, ...after) => ({ before: [local(s), ...after], value: 'own' })

/** Falls back on passing the result where the kind does not have what the use needs. */
export const given = (applies, use) => (s) => (applies(s) ? use(s) : passed(s))
export const ofPool = (use) => given((s) => s.isPool && s.type.startsWith('Pool'), use)
