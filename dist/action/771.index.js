export const id = 771;
export const ids = [771];
export const modules = {

/***/ 771:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  parse: () => (/* binding */ parse)
});

// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
// EXTERNAL MODULE: ./src/java/deferred-body.ts
var deferred_body = __webpack_require__(4038);
// EXTERNAL MODULE: ./src/java/syntax/sketch/limits.ts
var limits = __webpack_require__(7675);
// EXTERNAL MODULE: ./src/java/syntax/sketch/sketch.ts + 2 modules
var sketch = __webpack_require__(9657);
// EXTERNAL MODULE: ./src/java/syntax/sketch/tokens.ts
var sketch_tokens = __webpack_require__(2033);
;// CONCATENATED MODULE: ./src/java/syntax/parser/cst.ts

function isNode(element) {
    return 'children' in element;
}
function childrenNamed(parent, name) {
    return parent?.children?.[name] ?? [];
}
/** The nodes at the end of a path of rule names. */
function nodes(parent, ...path) {
    if (path.length === 1)
        return childrenNamed(parent, path[0] ?? '');
    let level = parent ? [parent] : [];
    for (const name of path)
        level = level.flatMap((each) => childrenNamed(each, name));
    return level;
}
function node(parent, ...path) {
    let found = parent;
    for (const name of path)
        found = childrenNamed(found, name)[0];
    return found;
}
function tokens(parent, name) {
    return childrenNamed(parent, name);
}
function token(parent, name) {
    return tokens(parent, name)[0];
}
/** In source order. Called for every node, hence the plain loops. */
function children(parent) {
    const byName = parent.children;
    let all;
    let isMixed = false;
    for (const name in byName) {
        const group = byName[name] ?? [];
        isMixed = all !== undefined;
        all = all ? all.concat(group) : group;
    }
    return all && isMixed ? all.sort((a, b) => startOf(a) - startOf(b)) : (all ?? []);
}
function childNodes(parent) {
    return parent ? children(parent).filter(isNode) : [];
}
function firstToken(element) {
    return isNode(element) ? firstToken((0,collections/* required */.mw)(children(element)[0])) : element;
}
function dotted(parent) {
    return tokens(parent, 'Identifier')
        .map((part) => part.image)
        .join('.');
}
function startOf(element) {
    return isNode(element) ? element.location.startOffset : element.startOffset;
}
/** Turns the parser's offsets into offsets in the file. */
class Offsets {
    toOriginal;
    constructor(toOriginal) {
        this.toOriginal = toOriginal;
    }
    span(first, last = first) {
        const { endOffset } = isNode(last) ? last.location : last;
        return { start: this.toOriginal(startOf(first)), end: this.toOriginal((0,collections/* required */.mw)(endOffset) + 1) };
    }
    /** What lies between the parentheses that are children of `parent`. */
    insideParentheses(parent) {
        const start = this.span((0,collections/* required */.mw)(token(parent, 'LBrace'))).end;
        return { start, end: this.span((0,collections/* required */.mw)(token(parent, 'RBrace'))).start };
    }
}

// EXTERNAL MODULE: ./src/java/lombok/annotations.ts
var annotations = __webpack_require__(7179);
// EXTERNAL MODULE: ./src/java/synthetic.ts
var synthetic = __webpack_require__(3395);
// EXTERNAL MODULE: ./src/java/declarations.ts
var declarations = __webpack_require__(1999);
;// CONCATENATED MODULE: ./src/java/syntax/parser/literals.ts

const ESCAPES = {
    '\n': '',
    b: '\b',
    f: '\f',
    n: '\n',
    r: '\r',
    s: ' ',
    t: '\t'
};
/** A literal's type, and its value where annotations have use for it. */
function literalOf(cst) {
    const { image } = firstToken(cst);
    if (node(cst, 'booleanLiteral'))
        return { type: 'boolean', value: image === 'true' };
    if (node(cst, 'integerLiteral'))
        return { type: /l$/i.test(image) ? 'long' : 'int' };
    if (node(cst, 'floatingPointLiteral'))
        return { type: /f$/i.test(image) ? 'float' : 'double' };
    if (image === 'null')
        return { type: 'null' };
    if (image.startsWith("'"))
        return { type: 'char' };
    const content = image.startsWith('"""') ? contentOfBlock(image) : image.slice(1, -1);
    return { type: 'String', value: unescaped(content) };
}
/** Without the opening line, the indentation that all lines share, and white space at their ends. */
function contentOfBlock(block) {
    const lines = block
        .slice(3, -3)
        .split(/\r\n?|\n/)
        .slice(1);
    const indent = lines
        .filter((line, index) => line.trim() !== '' || index === lines.length - 1)
        .reduce((least, line) => Math.min(least, line.search(/\S|$/)), Infinity);
    return lines.map((line) => line.slice(indent).trimEnd()).join('\n');
}
function unescaped(content) {
    return content.replace(/\\([0-3]?[0-7]{1,2}|.)/gs, (_, escape) => /\d/.test(escape) ? String.fromCharCode(parseInt(escape, 8)) : (ESCAPES[escape] ?? escape));
}

;// CONCATENATED MODULE: ./src/java/syntax/parser/type-reader.ts


const PRIMITIVE_RULES = new Set(['numericType', 'integralType', 'floatingPointType']);
/** Reads any of the grammar's many rules for a type. */
function readType(cst, scope, offsets) {
    const span = offsets.span(cst);
    if (cst.name === 'wildcard') {
        const bounds = node(cst, 'wildcardBounds');
        const bound = bounds && (token(bounds, 'Super') ? 'super' : 'extends');
        const limits = nodes(bounds, 'referenceType').map((type) => readType(type, scope, offsets));
        return { ...span, name: '?', arguments: limits, dimensions: 0, bound, scope };
    }
    if (token(cst, 'Identifier')) {
        const list = nodes(cst, 'typeArguments').at(-1) ?? node(cst, 'typeArgumentsOrDiamond', 'typeArguments');
        const typeArguments = nodes(list, 'typeArgumentList', 'typeArgument').map((argument) => readType(argument, scope, offsets));
        return { ...span, name: dotted(cst), arguments: typeArguments, dimensions: 0, scope };
    }
    const inner = childNodes(cst).find((child) => !['annotation', 'dims'].includes(child.name));
    if (!inner || PRIMITIVE_RULES.has(cst.name)) {
        const keyword = token(cst, 'Boolean') ?? firstToken(cst);
        return { ...span, name: keyword.image, arguments: [], dimensions: 0, scope };
    }
    return withDimensions({ ...readType(inner, scope, offsets), ...span }, dimensionsOf(cst));
}
function dimensionsOf(parent) {
    return tokens(node(parent, 'dims'), 'LSquare').length;
}
function withDimensions(type, more) {
    return more === 0 ? type : { ...type, dimensions: type.dimensions + more };
}
function typeParameterNames(parent) {
    return nodes(parent, 'typeParameters', 'typeParameterList', 'typeParameter').map((parameter) => (0,collections/* required */.mw)(token(node(parameter, 'typeIdentifier'), 'Identifier')).image);
}

;// CONCATENATED MODULE: ./src/java/syntax/parser/statement-reader.ts



/** Walks the statements of one method, keeping track of scopes and of what may not run. */
class StatementReader {
    declarations;
    scope;
    offsets;
    /** Absent while reading the values of an annotation on a type or member. */
    body;
    timing = 'always';
    guards = [];
    lambda;
    /** Where a variable that is declared now goes out of scope. */
    scopeEnd;
    exits = 0;
    /** The values of the switch that is being read. */
    results = [];
    constructor(declarations, scope) {
        this.declarations = declarations;
        this.scope = scope;
        this.offsets = declarations.offsets;
        this.body = scope.method?.body;
        this.scopeEnd = scope.method?.end ?? 0;
    }
    readInitializer(cst, variable) {
        variable.initializer = this.readAs(cst, { kind: 'initializer', variable });
    }
    readStatement(cst) {
        switch (cst.name) {
            case 'expression':
            case 'conditionalExpression':
            case 'arrayInitializer':
            case 'primary':
                this.read(cst);
                return;
            case 'statementExpression':
                this.readAs(cst, { kind: 'discarded' });
                return;
            case 'block':
                return this.within(cst, () => this.readChildren(cst));
            case 'localVariableDeclarationStatement':
                return this.readLocals(cst);
            case 'localVariableDeclaration':
                this.declare(cst, 'bound');
                return;
            case 'resource':
                return this.readResource(cst);
            case 'classDeclaration':
            case 'interfaceDeclaration': {
                const type = this.declarations.readNamedType(cst, this.scope);
                this.body?.localTypes.push({ type, visibleIn: this.restOfScope(cst) });
                return;
            }
            case 'enumConstant':
                return this.readEnumConstant(cst);
            case 'ifStatement':
                return this.readIf(cst);
            case 'whileStatement':
            case 'doStatement':
                return this.readBranching(cst);
            case 'enhancedForStatement':
                return this.within(cst, () => this.readForEach(cst));
            case 'basicForStatement':
            case 'assertStatement':
                return this.within(cst, () => this.sometimes(() => this.readChildren(cst)));
            case 'switchStatement':
                this.readSwitch(cst, { kind: 'discarded' });
                return;
            case 'yieldStatement':
                this.results.push(this.read((0,collections/* required */.mw)(node(cst, 'expression'))));
                return;
            case 'tryStatement':
            case 'tryWithResourcesStatement':
                return this.readTry(cst);
            case 'returnStatement':
            case 'throwStatement':
                return this.readExit(cst);
            default:
                this.readChildren(cst);
        }
    }
    readAs(cst, use) {
        const expression = this.read(cst);
        expression.use = use;
        return expression;
    }
    /** `use` is what becomes of the value in `case A -> value;`. */
    readSwitch(cst, use) {
        const subject = this.read((0,collections/* required */.mw)(node(cst, 'expression')));
        const declared = this.body?.locals.length;
        const outer = this.results;
        // A `yield` within a switch statement belongs to the switch expression around it.
        const results = use ? outer : (this.results = []);
        const cases = childNodes(node(cst, 'switchBlock'));
        this.sometimes(() => {
            for (const each of cases) {
                this.within(each.name === 'switchRule' ? each : cst, () => {
                    for (const part of childNodes(each)) {
                        if (part.name === 'expression')
                            results.push(this.readAs(part, use));
                        else
                            this.readStatement(part);
                    }
                });
            }
        });
        this.results = outer;
        const into = this.body?.locals.slice(declared).filter(({ kind }) => kind === 'bound') ?? [];
        if (into.length > 0)
            subject.use = { kind: 'iterated', into };
        return results;
    }
    within(cst, read) {
        const { scopeEnd, guards } = this;
        this.scopeEnd = this.offsets.span(cst).end;
        read();
        this.scopeEnd = scopeEnd;
        this.guards = guards;
    }
    guarded(condition, holds, read) {
        const outer = this.guards;
        this.guards = [...outer, { condition, holds }];
        const result = this.sometimes(read);
        this.guards = outer;
        return result;
    }
    sometimes(read) {
        const { exits, guards, timing } = this;
        if (timing === 'always')
            this.timing = 'sometimes';
        const result = read();
        this.guards = guards;
        // What follows an early `return` or `throw` may not run either.
        if (this.exits === exits)
            this.timing = timing;
        return result;
    }
    bind(cst, kind, declarator = cst) {
        const visibleIn = this.restOfScope(declarator);
        const variable = this.declarations.readVariable(cst, kind, this.scope, visibleIn, declarator);
        this.body?.locals.push(variable);
        return variable;
    }
    declare(cst, kind) {
        return nodes(cst, 'variableDeclaratorList', 'variableDeclarator').map((declarator) => {
            const variable = this.bind(cst, kind, declarator);
            const value = node(declarator, 'variableInitializer');
            if (value)
                this.readInitializer(value, variable);
            return variable;
        });
    }
    readLocals(cst) {
        const [first, second] = this.declare((0,collections/* required */.mw)(node(cst, 'localVariableDeclaration')), 'local');
        if (first && !second)
            first.statement = this.offsets.span(cst);
    }
    readResource(cst) {
        for (const access of nodes(cst, 'variableAccess')) {
            for (const name of childNodes(access))
                this.readAs(name, { kind: 'resource' });
        }
        for (const declaration of nodes(cst, 'localVariableDeclaration')) {
            for (const { initializer } of this.declare(declaration, 'bound')) {
                if (initializer)
                    initializer.use = { kind: 'resource' };
            }
        }
    }
    readEnumConstant(cst) {
        for (const list of nodes(cst, 'argumentList'))
            this.readChildren(list);
        const [body, name] = [node(cst, 'classBody'), (0,collections/* required */.mw)(this.scope.owner).name];
        if (!body)
            return;
        const span = this.offsets.span(cst);
        const base = { ...span, name, arguments: [], dimensions: 0, scope: this.scope };
        const type = this.declarations.readAnonymousType(body, base, this.scope);
        this.body?.localTypes.push({ type, visibleIn: span });
    }
    readIf(cst) {
        const condition = this.read((0,collections/* required */.mw)(node(cst, 'expression')));
        const [then, otherwise] = nodes(cst, 'statement');
        this.guarded(condition, true, () => this.readStatement((0,collections/* required */.mw)(then)));
        if (otherwise)
            this.guarded(condition, false, () => this.readStatement(otherwise));
        else if (endsInExit((0,collections/* required */.mw)(then)))
            this.guards = [...this.guards, { condition, holds: false }];
    }
    readForEach(cst) {
        const into = this.declare((0,collections/* required */.mw)(node(cst, 'localVariableDeclaration')), 'bound');
        this.readAs((0,collections/* required */.mw)(node(cst, 'expression')), { kind: 'iterated', into });
        this.sometimes(() => this.readStatement((0,collections/* required */.mw)(node(cst, 'statement'))));
    }
    readBranching(cst) {
        for (const part of childNodes(cst)) {
            if (part.name === 'expression')
                this.read(part);
            else
                this.sometimes(() => this.readStatement(part));
        }
    }
    readTry(cst) {
        const block = node(cst, 'block');
        if (!block)
            return this.readChildren(cst);
        const clauses = nodes(cst, 'catches', 'catchClause');
        const caught = clauses
            .flatMap((clause) => childNodes(node(clause, 'catchFormalParameter', 'catchType')))
            .map((type) => readType(type, this.scope, this.offsets));
        this.body?.tries.push({
            guarded: this.offsets.span((0,collections/* required */.mw)(token(cst, 'Try')), block),
            caught
        });
        this.within(block, () => {
            for (const resources of nodes(cst, 'resourceSpecification'))
                this.readStatement(resources);
            this.readStatement(block);
        });
        for (const clause of clauses) {
            this.within(clause, () => {
                this.bind((0,collections/* required */.mw)(node(clause, 'catchFormalParameter')), 'bound');
                this.sometimes(() => this.readStatement((0,collections/* required */.mw)(node(clause, 'block'))));
            });
        }
        for (const last of nodes(cst, 'finally'))
            this.readStatement(last);
    }
    readExit(cst) {
        const isOwn = this.timing !== 'later';
        const from = cst.name === 'returnStatement' && isOwn ? this.scope.method : undefined;
        const use = from?.returnType && {
            kind: 'returned',
            type: from.returnType,
            from
        };
        for (const value of nodes(cst, 'expression')) {
            const result = cst.name === 'returnStatement' ? this.lambda : undefined;
            const expression = this.readAs(value, use ?? (result && { kind: 'lambda-result', of: result }));
            if (use)
                this.body?.returned.push(expression);
        }
        if (isOwn)
            this.exits++;
    }
    readChildren(cst) {
        for (const child of childNodes(cst))
            this.readStatement(child);
    }
    restOfScope(from) {
        return { start: this.offsets.span(from).start, end: this.scopeEnd };
    }
}
function endsInExit(cst) {
    if (cst.name === 'returnStatement' || cst.name === 'throwStatement')
        return true;
    const last = /^(statement(WithoutTrailingSubstatement)?|block(Statements?)?)$/.test(cst.name)
        ? childNodes(cst).at(-1)
        : undefined;
    return last !== undefined && endsInExit(last);
}

;// CONCATENATED MODULE: ./src/java/syntax/parser/expression-reader.ts






/** Builds the model of expressions, and files each call, name and creation with its method. */
class ExpressionReader extends StatementReader {
    read(cst) {
        switch (cst.name) {
            case 'conditionalExpression':
                return this.readConditional(cst);
            case 'binaryExpression':
                return this.readBinary(cst);
            case 'unaryExpression':
            case 'unaryExpressionNotPlusMinus':
                return this.readUnary(cst);
            case 'primary':
                return this.readPrimary(cst);
            case 'lambdaExpression':
                return this.readLambda(cst);
            case 'literal':
                return { ...this.offsets.span(cst), kind: 'literal', ...literalOf(cst) };
            case 'primitiveCastExpression':
            case 'referenceTypeCastExpression':
                return this.readCast(cst);
            case 'unqualifiedClassInstanceCreationExpression':
                return this.readCreation(cst);
            case 'arrayInitializer':
            case 'elementValueArrayInitializer': {
                const elements = childNodes(childNodes(cst)[0]).map((element) => this.read(element));
                return holding({ ...this.offsets.span(cst), kind: 'array', elements }, 'element', elements);
            }
            case 'switchStatement':
                return this.choice(cst, this.readSwitch(cst));
            case 'arrayCreationExpression':
                this.readStatement(cst);
                return { ...this.offsets.span(cst), kind: 'array', elements: [] };
            case 'annotation':
            case 'unannPrimitiveTypeWithOptionalDimsSuffix':
                return this.other(cst);
            default:
                return this.read((0,collections/* required */.mw)(childNodes(cst)[0]));
        }
    }
    readConditional(cst) {
        const condition = this.read((0,collections/* required */.mw)(node(cst, 'binaryExpression')));
        if (!token(cst, 'QuestionMark'))
            return condition;
        const branches = nodes(cst, 'expression').map((each, index) => this.guarded(condition, index === 0, () => this.read(each)));
        return this.choice(cst, branches);
    }
    choice(cst, branches) {
        return holding({ ...this.offsets.span(cst), kind: 'choice', branches }, 'branch', branches);
    }
    /** The parser gives a flat list of operands and operators, without precedence. */
    readBinary(cst) {
        const [head, ...rest] = children(cst);
        const first = this.read((0,collections/* required */.mw)(head));
        if (rest.length === 0)
            return first;
        const operands = [first];
        const operators = new Set();
        let testedTypes;
        for (const part of rest) {
            const tested = isNode(part) ? this.typeTestedBy(part) : undefined;
            if (tested)
                (testedTypes ??= new Map()).set((0,collections/* required */.mw)(operands.at(-1)), tested);
            if (!isNode(part) || part.name === 'shiftOperator')
                operators.add(firstToken(part).image);
            else if (part.name === 'pattern')
                this.readStatement(part);
            else if (part.name === 'referenceType')
                continue;
            else if (!operators.has('&&') && !operators.has('||'))
                operands.push(this.read(part));
            else
                operands.push(this.sometimes(() => this.read(part)));
        }
        const operator = [...operators].join(' ');
        const operation = {
            ...this.offsets.span(cst),
            kind: 'operation',
            operator,
            operands,
            testedTypes
        };
        holding(operation, 'operand', operands);
        if (token(cst, 'AssignmentOperator')) {
            const value = operators.has('=') ? operands[1] : undefined;
            this.body?.assignments.push({ target: first, value });
            first.use = { kind: 'overwritten' };
            if (value)
                value.use = { kind: 'assigned', to: first };
        }
        const isNull = (each) => each?.kind === 'literal' && each.type === 'null';
        if (operators.has('==') || operators.has('!=')) {
            const checked = operands.filter((_, index) => isNull(operands[index - 1]) || isNull(operands[index + 1]));
            this.body?.nullChecked.push(...checked);
        }
        return operation;
    }
    /** The `Pool` of `instanceof Pool` or `instanceof Pool pool`. */
    typeTestedBy(part) {
        const written = part.name === 'referenceType'
            ? part
            : node(part, 'typePattern', 'localVariableDeclaration', 'localVariableType', 'unannType');
        return written && readType(written, this.scope, this.offsets);
    }
    readUnary(cst) {
        const operand = this.read((0,collections/* required */.mw)(node(cst, 'primary')));
        const operators = children(cst).flatMap((part) => (isNode(part) ? [] : part.image));
        if (operators.length === 0)
            return operand;
        if (operators.includes('++') || operators.includes('--')) {
            this.body?.assignments.push({ target: operand });
            operand.use = { kind: 'overwritten' };
        }
        const operator = operators.join(' ');
        return { ...this.offsets.span(cst), kind: 'operation', operator, operands: [operand] };
    }
    /**
     * `a.b.c(x).d` comes as a prefix and suffixes. A name is held back until the next suffix shows
     * whether it is a method.
     */
    readPrimary(cst) {
        const { start } = this.offsets.span(cst);
        const prefix = (0,collections/* required */.mw)(node(cst, 'primaryPrefix'));
        let value;
        let held;
        const hold = (word) => {
            if (held)
                value = this.select(value, held, start);
            held = word;
        };
        const [head] = childNodes(prefix);
        if (!head)
            hold(firstToken(prefix));
        else if (head.name !== 'fqnOrRefType')
            value = this.read(head);
        else {
            for (const part of childNodes(head)) {
                for (const common of nodes(part, 'fqnOrRefTypePartCommon'))
                    hold(firstToken(common));
            }
        }
        for (const suffix of nodes(cst, 'primarySuffix')) {
            const span = { start, end: this.offsets.span(suffix).end };
            const word = token(suffix, 'Identifier') ?? token(suffix, 'This');
            const invocation = node(suffix, 'methodInvocationSuffix');
            if (word)
                hold(word);
            else if (invocation) {
                value = this.readCall(span, value, held?.image ?? '', invocation);
                held = undefined;
            }
            else {
                hold(undefined);
                value = this.readSuffix((0,collections/* required */.mw)(childNodes(suffix)[0]), (0,collections/* required */.mw)(value), span);
            }
        }
        hold(undefined);
        return (0,collections/* required */.mw)(value);
    }
    select(of, word, start) {
        const span = { start, end: this.offsets.span(word).end };
        const { image: name } = word;
        if (name === 'this' || name === 'super') {
            const self = {
                ...span,
                kind: name,
                qualifier: of && this.asType(of),
                scope: this.scope,
                guards: this.guards
            };
            this.body?.selves.push(self);
            return self;
        }
        const { guards } = this;
        if (of)
            return holding({ ...span, kind: 'member', of, name, guards }, 'selected', [of]);
        const simple = { ...span, kind: 'name', name, scope: this.scope, guards: this.guards };
        this.body?.names.push(simple);
        return simple;
    }
    readSuffix(cst, of, span) {
        if (cst.name === 'unqualifiedClassInstanceCreationExpression')
            return this.readCreation(cst);
        if (cst.name === 'classLiteralSuffix') {
            return { ...span, kind: 'class-literal', type: this.asType(of) };
        }
        const name = cst.name === 'methodReferenceSuffix' ? token(cst, 'Identifier') : undefined;
        if (name)
            return this.readCall(span, of, name.image);
        if (token(cst, 'New')) {
            this.body?.creations.push({
                ...span,
                kind: 'new',
                type: this.asType(of),
                arguments: [],
                guards: this.guards
            });
            return { ...span, kind: 'lambda', guards: this.guards };
        }
        this.readStatement(cst);
        const other = { ...span, kind: 'other' };
        return cst.name === 'arrayAccessSuffix' ? holding(other, 'selected', [of]) : other;
    }
    /** Without an `invocation` it is a method reference. */
    readCall(span, receiver, name, invocation) {
        const written = nodes(invocation, 'argumentList', 'expression');
        const call = {
            ...span,
            kind: 'call',
            name,
            receiver,
            isReference: !invocation,
            timing: invocation ? this.timing : 'later',
            guards: this.guards,
            lambda: this.lambda,
            arguments: written.map((argument) => this.read(argument)),
            argumentSpans: written.map((argument) => this.offsets.span(argument)),
            argumentList: invocation ? this.offsets.insideParentheses(invocation) : span,
            scope: this.scope
        };
        if (receiver)
            receiver.use = { kind: 'receiver', of: call };
        if (this.body) {
            if (name === 'ofNullable')
                this.body.nullChecked.push(...call.arguments);
            this.body.calls.push(call);
        }
        return withArgumentUses(call);
    }
    readCreation(cst) {
        const written = (0,collections/* required */.mw)(node(cst, 'classOrInterfaceTypeToInstantiate'));
        const creation = {
            ...this.offsets.span(cst),
            kind: 'new',
            type: readType(written, this.scope, this.offsets),
            guards: this.guards,
            arguments: nodes(cst, 'argumentList', 'expression').map((argument) => this.read(argument))
        };
        this.body?.creations.push(creation);
        for (const members of nodes(cst, 'classBody')) {
            const type = this.declarations.readAnonymousType(members, creation.type, this.scope);
            this.body?.localTypes.push({ type, visibleIn: type });
        }
        return withArgumentUses(creation);
    }
    readCast(cst) {
        const parts = childNodes(cst);
        const type = readType((0,collections/* required */.mw)(parts[0]), this.scope, this.offsets);
        const operand = this.read((0,collections/* required */.mw)(parts.at(-1)));
        const cast = { ...this.offsets.span(cst), kind: 'cast', type, operand };
        operand.use = { kind: 'cast', type, of: cast };
        return cast;
    }
    readLambda(cst) {
        const lambda = { ...this.offsets.span(cst), kind: 'lambda', guards: this.guards };
        const { timing, lambda: outer } = this;
        this.timing = 'later';
        this.lambda = lambda;
        this.within(cst, () => {
            for (const parameter of lambdaParameters(cst))
                this.bind(parameter, 'bound');
            const body = (0,collections/* required */.mw)(childNodes(node(cst, 'lambdaBody'))[0]);
            if (body.name === 'block')
                this.readStatement(body);
            else
                this.readAs(body, { kind: 'lambda-body', of: lambda });
        });
        this.timing = timing;
        this.lambda = outer;
        return lambda;
    }
    asType(name) {
        const { start, end } = name;
        const written = (0,declarations/* dottedName */._P)(name) ?? '';
        return { start, end, name: written, arguments: [], dimensions: 0, scope: this.scope };
    }
    other(cst) {
        return { ...this.offsets.span(cst), kind: 'other' };
    }
}
function holding(of, kind, parts) {
    for (const part of parts)
        part.use = { kind, of };
    return of;
}
function withArgumentUses(of) {
    of.arguments.forEach((argument, index) => (argument.use = { kind: 'argument', of, index }));
    return of;
}
function lambdaParameters(lambda) {
    const parameters = (0,collections/* required */.mw)(node(lambda, 'lambdaParameters'));
    if (token(parameters, 'Identifier'))
        return [parameters];
    const list = node(parameters, 'lambdaParametersWithBraces', 'lambdaParameterList');
    return [
        ...nodes(list, 'conciseLambdaParameterList', 'conciseLambdaParameter'),
        ...nodes(list, 'normalLambdaParameterList', 'normalLambdaParameter').flatMap(childNodes)
    ];
}

// EXTERNAL MODULE: external "node:vm"
var external_node_vm_ = __webpack_require__(714);
// EXTERNAL MODULE: ./node_modules/java-parser/src/index.js + 299 modules
var src = __webpack_require__(3967);
;// CONCATENATED MODULE: ./src/java/syntax/parser/guards.ts

/**
 * In `case String s when verbose -> s`, the parser takes `verbose -> s` for a lambda. So a guard
 * that ends like a lambda's parameters gets an operator. No offset moves, and no name is lost.
 */
function maskGuards(text) {
    if (!/\bwhen\b/.test(text) || !/\bcase\b/.test(text))
        return text;
    const characters = text.split('');
    let label;
    let depth = 0;
    const { tokens, offsets } = (0,sketch_tokens/* tokenize */.qw)(text);
    for (const [index, image] of tokens.entries()) {
        if (image === 'case')
            [label, depth] = [[], 0];
        else if (!label)
            continue;
        else if (depth === 0 && (image === '->' || image === ';')) {
            if (image === '->')
                disambiguate(label, characters);
            label = undefined;
        }
        else {
            if (image === ')')
                depth--;
            const isChoice = label.some((each) => each.text === '?');
            if (depth === 0 && image === ':' && !isChoice)
                label = undefined;
            else if (depth === 0)
                label.push({ text: image, at: offsets[index] ?? 0 });
            if (image === '(')
                depth++;
        }
    }
    return characters.join('');
}
/** `label` has the tokens outside parentheses, and the parentheses themselves. */
function disambiguate(label, characters) {
    // The first token is the pattern's type, and the variable may be called `when` too.
    const start = label.findLastIndex((each, index) => each.text === 'when' &&
        index > 1 &&
        index < label.length - 1 &&
        label[index - 1]?.text !== '.');
    const [when, first, ...rest] = start < 0 ? [] : label.slice(start);
    if (!when || !first)
        return;
    for (const { text, at } of rest)
        if (text === '?' || text === ':')
            characters[at] = '|';
    const [close, more] = rest;
    if (first.text === '(' && close && !more) {
        characters[first.at] = '!';
        characters[close.at] = ' ';
    }
    else if (!close) {
        const gap = when.at + when.text.length;
        characters.fill(' ', gap, first.at).fill('!', gap, gap + 1);
    }
}

;// CONCATENATED MODULE: ./src/java/syntax/parser/grammar.ts




const sandbox = (0,external_node_vm_.createContext)({});
const runWork = new external_node_vm_.Script('work()');
/** Beside the parse of a longer text, a time limit costs little. */
const MAX_SHAPE_LENGTH = 4096;
const QUICK_MILLISECONDS = 100;
/** What has been parsed quickly once needs no time limit again. */
const quickShapes = new Set();
/** Runs java-parser on the parts of one file, which share a limit on time. */
class Grammar {
    millisecondsLeft;
    constructor(seconds) {
        this.millisecondsLeft = seconds * 1000;
    }
    parse(text, rule) {
        const work = () => (0,src/* lexAndParse */.Ch)(maskGuards(maskUnsupported(text)), rule).cst;
        const shape = shapeOf(text, rule);
        const isHarmless = shape !== undefined && quickShapes.has(shape) && this.millisecondsLeft > QUICK_MILLISECONDS;
        const start = performance.now();
        try {
            const cst = isHarmless ? work() : within(this.millisecondsLeft, work);
            const isQuick = performance.now() - start < QUICK_MILLISECONDS;
            if (shape !== undefined && isQuick)
                quickShapes.add(shape);
            return cst;
        }
        finally {
            this.millisecondsLeft -= performance.now() - start;
        }
    }
}
/** A script's timeout is the one way to stop synchronous code. It starts a thread each time. */
function within(milliseconds, work) {
    sandbox.work = work;
    return runWork.runInContext(sandbox, { timeout: Math.max(1, Math.ceil(milliseconds)) });
}
/**
 * Texts of one shape differ only in names and spaces, and so take the parser equally long. No
 * keyword has a capital or a digit. After a backslash, the very letter matters to the lexer.
 */
function shapeOf(text, rule) {
    if (text.length > MAX_SHAPE_LENGTH || text.includes('\\'))
        return undefined;
    return `${rule} ${text.replace(/\b(?:[A-Z]|[a-z]+[A-Z\d])\w*/g, 'A').replace(/ +/g, ' ')}`;
}
/** Overwrites valid Java that the parser rejects. No offset moves. */
function maskUnsupported(text) {
    const blank = (match) => match.replace(/[^\r\n]/g, ' ');
    return (text
        .replace(/\bimport\s+module\s+[\p{L}\p{N}_$.]+\s*;/gu, blank)
        .replace(/[\u2028\u2029]/g, ' ')
        // eslint-disable-next-line no-control-regex -- DOS editors end a file with Ctrl-Z
        .replace(/\x1a(?=\s*$)/, ' '));
}
/** A syntax error that java-parser lets through. */
class MissingReturnType extends Error {
    nameSpan;
    constructor(nameSpan) {
        super();
        this.nameSpan = nameSpan;
    }
}
function describeFailure(error, file, seconds) {
    if (error.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') {
        return `parsing it took longer than the limit of ${seconds} seconds`;
    }
    if (error instanceof MissingReturnType) {
        const { line, column } = file.locate(error.nameSpan);
        return `syntax error at line ${line}, column ${column}: the method has no return type`;
    }
    if (error.name === 'RangeError')
        return limits/* TOO_DEEP */.gZ;
    const place = /(lexing|parsing) errors detected in line: (\w+), column: (\w+)/.exec(error.message);
    if (!place)
        return `it could not be read as Java: ${error.message}`;
    const [, stage, line = '', column = ''] = place;
    if (line === 'NaN') {
        const last = file.lineAt(file.text.trimEnd().length);
        return `syntax error at line ${last}: the file ends too early`;
    }
    const found = /found:? (?:--> )?'(.{1,40}?)'(?: <--|!|$)/m.exec(error.message)?.[1];
    const cause = stage === 'lexing' ? 'character' : found ? `"${found}"` : 'text';
    return `syntax error at line ${line}, column ${column}: unexpected ${cause}`;
}

;// CONCATENATED MODULE: ./src/java/syntax/parser/declaration-reader.ts







const TYPE_KINDS = {
    normalClassDeclaration: 'class',
    enumDeclaration: 'enum',
    recordDeclaration: 'record',
    normalInterfaceDeclaration: 'interface',
    annotationInterfaceDeclaration: 'annotation'
};
/** Builds the model of types and their members. */
class DeclarationReader {
    unit;
    offsets;
    leftOut;
    constructor(unit, offsets, leftOut) {
        this.unit = unit;
        this.offsets = offsets;
        this.leftOut = leftOut;
    }
    readUnit(root) {
        const cst = node(root, 'ordinaryCompilationUnit');
        const { unit, offsets } = this;
        unit.packageName = dotted(node(cst, 'packageDeclaration'));
        for (const declaration of nodes(cst, 'importDeclaration')) {
            const name = dotted(node(declaration, 'packageOrTypeName'));
            const [isStatic, isWildcard] = [!!token(declaration, 'Static'), !!token(declaration, 'Star')];
            if (name)
                unit.imports.push({ ...offsets.span(declaration), name, isStatic, isWildcard });
        }
        // Fields and methods out here belong to a compact source file, which Spring cannot register.
        for (const member of nodes(cst, 'typeDeclaration').flatMap(childNodes)) {
            if (/^(class|interface)Declaration$/.test(member.name))
                this.readNamedType(member, { unit });
        }
    }
    readNamedType(outer, scope) {
        const cst = (0,collections/* required */.mw)(childNodes(outer).find((child) => child.name in TYPE_KINDS));
        const name = (0,collections/* required */.mw)(token(node(cst, 'typeIdentifier'), 'Identifier'));
        const typeParameters = typeParameterNames(cst);
        const header = { ...scope, headerTypeParameters: typeParameters };
        const [superclass] = this.types(nodes(cst, 'classExtends', 'classType'), header);
        const lists = [...nodes(cst, 'classImplements'), ...nodes(cst, 'interfaceExtends')];
        const interfaces = lists.flatMap((list) => nodes(list, 'interfaceTypeList', 'interfaceType'));
        const prefix = scope.owner?.qualifiedName ?? this.unit.packageName;
        const type = this.addType({
            ...this.declaration(outer, name, scope),
            kind: (0,collections/* required */.mw)(TYPE_KINDS[cst.name]),
            placement: scope.method ? 'local' : scope.owner ? 'member' : 'top-level',
            qualifiedName: prefix ? `${prefix}.${name.image}` : name.image,
            scope,
            keyword: this.offsets.span(firstToken(cst)),
            typeParameters,
            superclass,
            supertypes: [...(superclass ? [superclass] : []), ...this.types(interfaces, header)]
        });
        for (const component of nodes(cst, 'recordHeader', 'recordComponentList', 'recordComponent')) {
            type.fields.push(this.readVariable(component, 'field', { unit: this.unit, owner: type }, type));
        }
        this.readMembers((0,collections/* required */.mw)(childNodes(cst).at(-1)), type);
        return type;
    }
    readAnonymousType(body, base, scope) {
        const span = this.offsets.span(body);
        const type = this.addType({
            ...unnamed(span),
            kind: 'class',
            placement: 'anonymous',
            qualifiedName: `${scope.owner?.qualifiedName ?? ''}.new ${base.name}`,
            scope,
            keyword: span,
            typeParameters: [],
            superclass: base,
            supertypes: [base]
        });
        this.readMembers(body, type);
        return type;
    }
    /** Reads a parameter, or one `declarator` of a declaration that may have several. */
    readVariable(cst, kind, scope, visibleIn, declarator = cst) {
        const id = node(declarator, 'variableDeclaratorId');
        const rest = node(cst, 'variableArityRecordComponent') ?? cst;
        const name = id ? firstToken(id) : (token(rest, 'Identifier') ?? firstToken(rest));
        const isVarargs = token(rest, 'DotDotDot') !== undefined;
        const written = childNodes(cst).find((child) => child.name.endsWith('Type'));
        const type = written && readType(written, scope, this.offsets);
        const dimensions = dimensionsOf(id) + Number(isVarargs);
        return {
            ...this.declaration(cst, name, scope),
            kind,
            type: type && !(0,annotations/* isInferred */.UE)(type) ? withDimensions(type, dimensions) : undefined,
            isVarargs,
            scope,
            visibleIn
        };
    }
    readAnnotation(inTree, scope) {
        const cst = this.leftOut?.annotations.get(this.offsets.span(inTree).start) ?? inTree;
        const reader = new ExpressionReader(this, scope);
        const pairs = nodes(cst, 'elementValuePairList', 'elementValuePair');
        const attributes = (node(cst, 'elementValue') ? [cst] : pairs).map((pair) => {
            const value = (0,collections/* required */.mw)(node(pair, 'elementValue'));
            const span = this.offsets.span(pair === cst ? value : pair);
            const elements = nodes(value, 'elementValueArrayInitializer', 'elementValueList', 'elementValue');
            const nested = [value, ...elements]
                .flatMap((element) => nodes(element, 'annotation'))
                .map((each) => this.readAnnotation(each, scope));
            return [dotted(pair) || 'value', { ...span, value: reader.read(value), nested }];
        });
        const type = readType((0,collections/* required */.mw)(node(cst, 'typeName')), scope, this.offsets);
        return { ...this.offsets.span(cst), type, attributes: new Map(attributes) };
    }
    readMembers(cst, owner) {
        const scope = { unit: this.unit, owner };
        for (const member of childNodes(cst)) {
            if (/^(class|interface)Declaration$/.test(member.name)) {
                owner.memberTypes.push(this.readNamedType(member, scope));
            }
            else if (/^(field|constant)Declaration$/.test(member.name))
                this.readFields(member, owner);
            else if (isRecordInDisguise(member))
                owner.memberTypes.push(this.readRecord(member, scope));
            else if (/(ethod|onstructor|Element)Declaration$/.test(member.name)) {
                this.readMethod(member, owner);
            }
            else if (/Initializer$|^enumConstant$/.test(member.name)) {
                const isStatic = member.name !== 'instanceInitializer';
                this.initializer(member, owner, isStatic).readStatement(member);
            }
            else
                this.readMembers(member, owner);
        }
    }
    /** From the tree of a method. A body that passes for a block can hold nothing but types. */
    readRecord(cst, scope) {
        const header = (0,collections/* required */.mw)(node(cst, 'methodHeader'));
        const declarator = (0,collections/* required */.mw)(node(header, 'methodDeclarator'));
        const name = (0,collections/* required */.mw)(token(declarator, 'Identifier'));
        const type = this.addType({
            ...this.declaration(cst, name, scope),
            kind: 'record',
            placement: 'member',
            qualifiedName: `${(0,collections/* required */.mw)(scope.owner).qualifiedName}.${name.image}`,
            scope,
            keyword: this.offsets.span(firstToken(header)),
            typeParameters: [],
            supertypes: []
        });
        for (const component of nodes(declarator, 'formalParameterList', 'formalParameter')) {
            const variant = (0,collections/* required */.mw)(childNodes(component)[0]);
            type.fields.push(this.readVariable(variant, 'field', { unit: this.unit, owner: type }, type));
        }
        this.readMembers((0,collections/* required */.mw)(node(cst, 'methodBody')), type);
        return type;
    }
    readFields(cst, owner) {
        for (const declarator of nodes(cst, 'variableDeclaratorList', 'variableDeclarator')) {
            const field = this.readVariable(cst, 'field', { unit: this.unit, owner }, owner, declarator);
            owner.fields.push(field);
            const value = node(declarator, 'variableInitializer');
            const isStatic = field.modifiers.has('static') || cst.name === 'constantDeclaration';
            if (value)
                this.initializer(value, owner, isStatic).readInitializer(value, field);
        }
    }
    readMethod(cst, owner) {
        const header = node(cst, 'methodHeader') ?? node(cst, 'constructorDeclarator') ?? cst;
        const declarator = node(header, 'methodDeclarator') ?? header;
        const name = token(declarator, 'Identifier') ?? firstToken((0,collections/* required */.mw)(node(declarator, 'simpleTypeName')));
        const result = node(header, 'result') ?? node(cst, 'unannType');
        const body = node(cst, 'methodBody', 'block') ?? node(cst, 'constructorBody');
        const declaration = this.declaration(cst, name, { unit: this.unit, owner });
        // `@Bean pool() {` passes the grammar as a constructor, and the annotation would go unheeded.
        if (!result && name.image !== owner.name && declaration.annotations.length > 0) {
            throw new MissingReturnType(declaration.nameSpan);
        }
        const late = nodes(header, 'annotation').map((annotation) => this.readAnnotation(annotation, { unit: this.unit, owner }));
        const deferred = body && this.leftOut?.defer(this.offsets.span(body).start, body.name, () => scope);
        const method = addMethod(owner, {
            ...declaration,
            body: deferred ?? (0,synthetic/* emptyBody */.C3)(),
            annotations: [...declaration.annotations, ...late],
            kind: result ? 'method' : 'constructor',
            typeParameters: typeParameterNames(header),
            headerStart: this.offsets.span(header).start,
            parameterList: token(declarator, 'LBrace')
                ? this.offsets.insideParentheses(declarator)
                : declaration.nameSpan,
            hasBody: body !== undefined,
            hasReceiverParameter: node(declarator, 'receiverParameter') !== undefined
        });
        const scope = { unit: this.unit, owner, method };
        method.returnType =
            result && withDimensions(readType(result, scope, this.offsets), dimensionsOf(declarator));
        for (const parameter of nodes(declarator, 'formalParameterList', 'formalParameter')) {
            const variant = (0,collections/* required */.mw)(childNodes(parameter)[0]);
            method.parameters.push(this.readVariable(variant, 'parameter', scope, method));
        }
        const clause = node(header, 'throws') ?? node(cst, 'throws');
        method.thrown.push(...this.types(nodes(clause, 'exceptionTypeList', 'exceptionType'), scope));
        const reader = new ExpressionReader(this, scope);
        const fallback = node(cst, 'defaultValue', 'elementValue');
        method.defaultValue = fallback && reader.read(fallback);
        if (body && !deferred)
            reader.readStatement(body);
    }
    initializer(cst, owner, isStatic) {
        const span = this.offsets.span(cst);
        const method = addMethod(owner, {
            ...unnamed(span),
            body: (0,synthetic/* emptyBody */.C3)(),
            modifiers: new Map(isStatic ? [['static', span]] : []),
            kind: 'initializer',
            typeParameters: [],
            headerStart: span.start,
            parameterList: span,
            hasBody: true,
            hasReceiverParameter: false
        });
        return new ExpressionReader(this, { unit: this.unit, owner, method });
    }
    declaration(cst, name, scope) {
        const written = childNodes(cst)
            .filter((child) => child.name.endsWith('Modifier'))
            .flatMap(children);
        const keywords = written.filter((modifier) => !isNode(modifier));
        return {
            ...this.offsets.span(cst),
            name: name.image,
            nameSpan: this.offsets.span(name),
            annotations: written.filter(isNode).map((each) => this.readAnnotation(each, scope)),
            modifiers: new Map(keywords.map((keyword) => [keyword.image, this.offsets.span(keyword)]))
        };
    }
    addType(head) {
        const type = { ...head, fields: [], methods: [], memberTypes: [] };
        this.unit.types.push(type);
        return type;
    }
    types(list, scope) {
        return list.map((type) => readType(type, scope, this.offsets));
    }
}
/** The parser takes a member `record Pool(int size) {}` for a method that returns a `record`. */
function isRecordInDisguise(member) {
    const result = node(member, 'methodHeader', 'result');
    return result !== undefined && firstToken(result).image === 'record' && !isQualified(result);
}
function isQualified(type) {
    return type.location.endOffset - type.location.startOffset >= 'record'.length;
}
function unnamed(span) {
    return { ...span, name: '', nameSpan: span, annotations: [], modifiers: new Map() };
}
function addMethod(owner, head) {
    const method = { ...head, owner, parameters: [], thrown: [] };
    owner.methods.push(method);
    return method;
}

;// CONCATENATED MODULE: ./src/java/syntax/sketch/bodies.ts

/**
 * What looks like the body of a method or constructor, and surely declares no class. Each span has
 * its braces.
 */
function plainBodiesIn(source) {
    const { tokens, partner, offsets } = source;
    const found = [];
    for (let at = tokens.indexOf('{'); at >= 0; at = tokens.indexOf('{', at + 1)) {
        const close = partner[at] ?? -1;
        if (close <= at + 1 || !followsHeader(source, at) || mayDeclareClass(source, at, close)) {
            continue;
        }
        found.push({ start: offsets[at] ?? 0, end: (offsets[close] ?? 0) + 1 });
        at = close;
    }
    return found;
}
/** `Pool pool(…) throws a.B, C {` */
function followsHeader({ tokens, partner }, brace) {
    let at = brace - 1;
    while ((0,sketch_tokens/* isWord */.Jg)(tokens[at]) || tokens[at] === '.' || tokens[at] === ',')
        at--;
    if (tokens[at] !== ')' || (at + 1 < brace && tokens[at + 1] !== 'throws'))
        return false;
    const open = partner[at] ?? 0;
    const [before = '', name] = [tokens[open - 2], tokens[open - 1]];
    if (!(0,sketch_tokens/* isWord */.Jg)(name) || sketch_tokens/* CONTROL */.W3.has(name))
        return false;
    return before === '>' || before === ']' || ((0,sketch_tokens/* isWord */.Jg)(before) && !/^(new|record)$/.test(before));
}
function mayDeclareClass({ tokens, partner }, open, close) {
    for (let at = open + 1; at < close; at++) {
        const [token, previous] = [tokens[at], tokens[at - 1]];
        if (token === '{' && previous === ')') {
            if (!sketch_tokens/* CONTROL */.W3.has(tokens[(partner[at - 1] ?? 0) - 1] ?? ''))
                return true;
        }
        else if (token === 'class' || token === 'interface' || token === 'enum') {
            if (previous !== '.')
                return true;
        }
        else if (token === 'record' && (0,sketch_tokens/* isWord */.Jg)(tokens[at + 1]))
            return true;
    }
    return false;
}

;// CONCATENATED MODULE: ./src/java/syntax/parser/outline.ts
// Takes out of a file what the parser need not read in its place. No offset moves.


const PLAIN_NAME = /^[A-Za-z_$][\w$]*(\.[A-Za-z_$][\w$]*)+$/;
const BEFORE_DECLARATION = new Set([';', '{', '}']);
function outlineOf(text, source) {
    const imports = leadingImports(source);
    const bodies = plainBodiesIn(source);
    const annotations = annotationsOutside(bodies, source);
    const holes = [
        ...imports,
        ...bodies.map(({ start, end }) => ({ start: start + 1, end: end - 1 })),
        ...annotations.map(({ argumentsStart, end }) => ({ start: argumentsStart, end }))
    ].sort((a, b) => a.start - b.start);
    const rest = [...holes, { start: text.length }].map(({ start }, index) => ({
        start: holes[index - 1]?.end ?? 0,
        end: start
    }));
    return {
        text: keepOnly(text, rest),
        imports,
        bodies,
        annotations: annotations.length > 0 ? `${keepOnly(text, annotations)}package a;` : undefined
    };
}
function keepOnly(text, spans) {
    return spans
        .map(({ start, end }, at) => ' '.repeat(start - (spans[at - 1]?.end ?? 0)) + text.slice(start, end))
        .join('');
}
/** As far as they are plain, and stand where they may. */
function leadingImports({ tokens, offsets }) {
    const found = [];
    if (tokens.includes('package', 1))
        return found;
    for (let at = tokens[0] === 'package' ? tokens.indexOf(';') + 1 : 0; tokens[at] === 'import';) {
        const isStatic = tokens[at + 1] === 'static';
        const nameAt = at + (isStatic ? 2 : 1);
        const name = tokens[nameAt] ?? '';
        const isWildcard = tokens[nameAt + 1] === '.' && tokens[nameAt + 2] === '*';
        const last = nameAt + (isWildcard ? 3 : 1);
        if (tokens[last] !== ';' || !PLAIN_NAME.test(name))
            break;
        const span = { start: offsets[at] ?? 0, end: (offsets[last] ?? 0) + 1 };
        found.push({ ...span, name, isStatic, isWildcard });
        at = last + 1;
    }
    return found;
}
/** Those with arguments, among the annotations with which a declaration starts. */
function annotationsOutside(bodies, source) {
    const { tokens, offsets, partner } = source;
    const found = [];
    const skipped = new Set(bodies.map(({ start }) => start));
    let isLeading = true;
    for (let at = 0; at < tokens.length; at++) {
        if (tokens[at] !== '@' || tokens[at + 1] === 'interface') {
            if (skipped.has(offsets[at] ?? -1))
                at = partner[at] ?? at;
            isLeading = BEFORE_DECLARATION.has(tokens[at] ?? '');
            continue;
        }
        const start = offsets[at++] ?? 0;
        while (tokens[at + 1] === '.')
            at += 2;
        if (tokens[at + 1] !== '(')
            continue;
        const open = at + 1;
        at = partner[open] ?? open;
        const isOnDeclaration = isLeading && ((0,sketch_tokens/* isWord */.Jg)(tokens[at + 1]) || tokens[at + 1] === '@');
        // A lambda or a class among the arguments may have a body of its own.
        const hasBody = offsets.slice(open, at).some((offset) => skipped.has(offset));
        if (isOnDeclaration && !hasBody) {
            found.push({ start, argumentsStart: offsets[open] ?? 0, end: (offsets[at] ?? 0) + 1 });
        }
    }
    return found;
}

;// CONCATENATED MODULE: ./src/java/syntax/parser/parse.ts










/** Few enough for their syntax tree to be collected young. */
const BODIES_PER_CHECK = 16;
/** Leaves the bodies of methods for later where it can. */
function parse(file, seconds = limits/* MAX_PARSE_SECONDS */.BX) {
    const { excess, wellFormed } = (0,sketch/* sketchOf */.Mn)(file);
    if (excess)
        return { path: file.path, reason: excess };
    const source = (0,sketch/* lexicalText */.KI)(file);
    const grammar = new Grammar(seconds);
    const outline = wellFormed ? readOutline(file, source, grammar) : undefined;
    try {
        return outline ?? readUnit(emptyUnit(file), source, grammar);
    }
    catch (error) {
        return { path: file.path, reason: describeFailure(error, file, seconds) };
    }
}
/** Undefined where it takes the whole text to read the file, or to say what is wrong with it. */
function readOutline(file, source, grammar) {
    const { text, toOriginal } = source;
    const outline = outlineOf(text, (0,sketch_tokens/* tokenize */.qw)(text));
    if (outline.bodies.some(({ start, end }) => (0,deferred_body/* isKnownToFail */.RY)(text.slice(start, end)))) {
        return undefined;
    }
    const unclaimed = new Map(outline.bodies.map((body) => [toOriginal(body.start), body]));
    try {
        const unit = emptyUnit(file);
        for (const each of outline.imports)
            unit.imports.push({ ...each, ...inFile(each, toOriginal) });
        const annotations = annotationsOf(outline, toOriginal, grammar);
        readUnit(unit, { text: outline.text, toOriginal }, grammar, {
            defer: deferralOf(unclaimed, source, grammar),
            annotations
        });
        // The deferred bodies keep the reader alive, and it would keep these trees.
        annotations.clear();
        return unclaimed.size === 0 ? unit : undefined;
    }
    catch {
        return undefined;
    }
}
/** Takes each body out of `unclaimed`, where it stands under its offset, as a method claims it. */
function deferralOf(unclaimed, { text, toOriginal }, grammar) {
    // A constructor may have any statement that a method may.
    const acceptsAll = (texts) => succeeds(() => {
        for (let first = 0; first < texts.length; first += BODIES_PER_CHECK) {
            const members = texts.slice(first, first + BODIES_PER_CHECK).map((each) => `A()${each}`);
            grammar.parse(`{${members.join('')}}`, 'classBody');
        }
    });
    return (start, rule, scopeOf) => {
        const body = unclaimed.get(start);
        if (!body)
            return undefined;
        unclaimed.delete(start);
        const code = text.slice(body.start, body.end);
        const fill = () => succeeds(() => {
            const offsets = new Offsets((offset) => toOriginal(body.start + offset));
            const reader = new DeclarationReader(scopeOf().unit, offsets);
            new ExpressionReader(reader, scopeOf()).readStatement(grammar.parse(code, rule));
        });
        return new deferred_body/* DeferredBody */.yd(code, { fill, acceptsAll });
    };
}
/** The annotations that the outline has set aside, by their offsets. */
function annotationsOf(outline, toOriginal, grammar) {
    const offsets = new Offsets(toOriginal);
    const holder = outline.annotations && grammar.parse(outline.annotations, 'packageDeclaration');
    const found = holder ? nodes(holder, 'packageModifier', 'annotation') : [];
    return new Map(found.map((each) => [offsets.span(each).start, each]));
}
function succeeds(work) {
    try {
        work();
        return true;
    }
    catch {
        return false;
    }
}
function readUnit(unit, { text, toOriginal }, grammar, leftOut) {
    const cst = grammar.parse(text, 'compilationUnit');
    new DeclarationReader(unit, new Offsets(toOriginal), leftOut).readUnit(cst);
    return unit;
}
function emptyUnit(file) {
    const comments = (0,collections/* lazy */.RZ)(() => {
        const { text, toOriginal } = (0,sketch/* lexicalText */.KI)(file);
        return (0,sketch_tokens/* tokenize */.qw)(text).comments.map((each) => inFile(each, toOriginal));
    });
    return { file, packageName: '', imports: [], types: [], comments };
}
function inFile({ start, end }, toOriginal) {
    return { start: toOriginal(start), end: toOriginal(end) };
}


/***/ })

};
