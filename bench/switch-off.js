const PROXYING =
  /(?<=^[ \t]*(?:@\w+ )*)(@(?:Configuration|SpringBootApplication|SpringBootConfiguration|TestConfiguration))\b(?:\(([^()]*)\))?/gm

/** Switches proxying off, and keeps every line where it is. */
export function switchOff(text) {
  if (/^\s*(public )?@interface/m.test(text.slice(0, text.indexOf('{')))) return text
  return text.replace(PROXYING, (written, name, attributes = '') => {
    if (attributes.includes('proxyBeanMethods')) return written
    const named =
      attributes === '' ? '' : `, ${attributes.includes('=') ? '' : 'value = '}${attributes}`
    return `${name}(proxyBeanMethods = false${named})`
  })
}
