// Identity: is it that bean?

import type { MessageTable } from './message.js'

export const IDENTITY_MESSAGES = {
  superIsOverridden: [
    'overridden-callee',
    'The bean is made by the override, not by {call}. Move what both need into a method without `@Bean`.'
  ],
  subclassesDiffer: [
    'overridden-callee',
    'Subclasses define {callee} differently, so no one injection fits them all. Make it a bean of one name and type in each.'
  ],
  mayBeInherited: [
    'uncertain-callee',
    'Check that this is the bean method, and not one of {supertype}.'
  ],
  unclearArguments: [
    'own-arguments',
    'Check that the arguments are what Spring itself passes to {callee}.'
  ],
  ownArguments: [
    'own-arguments',
    'The call passes {callee} values of its own, so it builds something other than the bean. Move that construction to a method without `@Bean`.'
  ],
  hiddenFactory: [
    'factory-bean',
    "{callee} returns a `FactoryBean`, and under its name Spring keeps the factory's product. Declare the factory's type, or inject the product."
  ],
  productNotShared: [
    'factory-bean',
    'Check that one product of {callee} may serve every use here, as the factory may make a new one each time.'
  ],
  productNotAnnounced: [
    'factory-bean',
    'Check that `getObjectType()` of {callee} returns {type}, as Spring finds the product by it.'
  ],
  secondProduct: [
    'factory-bean',
    'Check that `getObject()` on this {type} does not make a second product.'
  ],
  builtBySpring: [
    'special-type',
    'Spring itself builds a parameter of type {type}, so it never gets this bean. Look it up with `getBean`, by name.'
  ],
  resolvableDependency: [
    'ambiguous-bean',
    'Check that `registerResolvableDependency` supplies no other {type}.'
  ],
  unreadableName: [
    'ambiguous-bean',
    'The name of the bean that {callee} defines cannot be read from the source. Take it as a parameter with that name as its qualifier.'
  ],
  labelTaken: ['ambiguous-bean', 'Check that no other bean of this type carries {qualifier}.'],
  editedDefinition: [
    'ambiguous-bean',
    '{file} changes bean definitions. Check what it does to this one.'
  ],
  namesakeInCaller: [
    'ambiguous-bean',
    '{owner} defines a bean of the same name, so a parameter might get that one. Give the two beans different names.'
  ],
  namesake: [
    'ambiguous-bean',
    '{rival} also defines a bean named {name}. Check that it does not replace this one.'
  ],
  argumentByName: [
    'own-arguments',
    'Spring would have to choose {name} for {callee} by its name. Check that the build compiles with `-parameters`.'
  ],
  besideDefault: [
    'ambiguous-bean',
    'Check that {callee} or its replacement is the only {type} bean.'
  ],
  interfaceProxy: [
    'interface-proxy',
    'Check that Spring does not wrap {type} in a proxy that has only its interfaces.'
  ],
  replacedByProcessor: [
    'interface-proxy',
    'Check that {processor} does not replace the bean with something that is no {type}.'
  ],
  replacementOfOtherType: [
    'ambiguous-bean',
    'Check that the bean for which {callee} backs off is a {type}, with those type arguments.'
  ]
} as const satisfies MessageTable
