// Reports a decision that is made from source text, a comment or the name of a variable.

/** Methods and functions that give source text, or a name that the app's author chose. */
const GIVES_TEXT = new Set(['textOf', 'codeOf', 'text', 'calleeName', 'functionName', 'tagOf'])
/** Methods whose result is still that text. */
const KEEPS_TEXT = /^(slice|substring|trim\w*|replace(All)?|to(Lower|Upper)Case|split|at|join)$/
const SEARCHES_ITSELF = /^(match(All)?|includes|startsWith|endsWith|search|(lastI|i)ndexOf)$/
const SEARCHES_ARGUMENT = /^(test|exec|includes|has)$/

const nameOf = (node) => (node.type === 'MemberExpression' ? node.property.name : node.name)

export default {
  meta: {
    messages: {
      fromText:
        'Decide by bindings and values (lib/analysis), not by source text or a chosen name: see docs/architecture.md.',
    },
  },
  create(context) {
    const { sourceCode } = context

    function valueOf(identifier) {
      for (let scope = sourceCode.getScope(identifier); scope; scope = scope.upper) {
        const variable = scope.set.get(identifier.name)
        if (variable) return variable.defs[0]
      }
      return undefined
    }

    /** Whether `key`, read from the node, is a file's text, a comment's, or the name of a variable. */
    function isTextField(owner, key) {
      if (!['text', 'name', 'value'].includes(key)) return false
      const type = sourceCode.parserServices.getTypeAtLocation(owner).getNonNullableType()
      const kinds = (type.isUnion() ? type.types : [type]).map((part) => part.getSymbol()?.name)
      const holders = { text: ['SourceFile'], name: ['Identifier', 'Binding'], value: ['CommentLine', 'CommentBlock'] }
      return kinds.some((kind) => holders[key].includes(kind))
    }

    function isTextVariable(identifier, depth) {
      const { type, node, name } = valueOf(identifier) ?? {}
      if (name?.parent.type === 'Property') return isTextField(name.parent.parent, name.parent.key.name)
      return type === 'Variable' && node.id === name && isText(node.init, depth + 1)
    }

    function isText(node, depth = 0) {
      const any = (...parts) => parts.some((part) => isText(part, depth + 1))
      switch (depth > 12 ? undefined : node?.type) {
        case 'CallExpression':
          return (
            GIVES_TEXT.has(nameOf(node.callee)) ||
            (KEEPS_TEXT.test(nameOf(node.callee) ?? '') && any(node.callee.object))
          )
        case 'MemberExpression':
          return !node.computed && isTextField(node.object, node.property.name)
        case 'Identifier':
          return isTextVariable(node, depth)
        case 'ChainExpression':
        case 'TSNonNullExpression':
          return any(node.expression)
        case 'LogicalExpression':
        case 'BinaryExpression':
          return any(node.left, node.right)
        case 'ConditionalExpression':
          return any(node.consequent, node.alternate)
        case 'TemplateLiteral':
          return any(...node.expressions)
        default:
          return false
      }
    }

    /** A pattern of only blanks and punctuation asks how the code is laid out. */
    function isLayout(pattern) {
      const literal = pattern?.type === 'Identifier' ? valueOf(pattern)?.node.init : pattern
      if (literal?.type !== 'Literal') return false
      return !/[a-z]/i.test(literal.regex ? literal.regex.pattern.replace(/\\(u[\dA-F]{4}|.)/g, '') : literal.value)
    }

    const isWord = (node) => node?.type === 'Literal' && typeof node.value === 'string' && !isLayout(node)
    const report = (node) => context.report({ node, messageId: 'fromText' })

    return {
      'CallExpression[callee.type="MemberExpression"]'(call) {
        const { object, property } = call.callee
        const [argument] = call.arguments
        if (SEARCHES_ITSELF.test(property.name) && isText(object) && !isLayout(argument)) return report(call)
        // A list that is made as the run goes, such as the names that are taken, holds no guess.
        const isTable =
          /^(test|exec)$/.test(property.name) ||
          object.type === 'ArrayExpression' ||
          /^[A-Z_]+$/.test(object.name ?? '')
        if (SEARCHES_ARGUMENT.test(property.name) && isTable && isText(argument) && !isLayout(object)) report(call)
      },
      'BinaryExpression[operator=/^[!=]==$/]'(node) {
        if ((isWord(node.right) && isText(node.left)) || (isWord(node.left) && isText(node.right))) report(node)
      },
      SwitchStatement(node) {
        if (isText(node.discriminant)) report(node.discriminant)
      },
    }
  },
}
