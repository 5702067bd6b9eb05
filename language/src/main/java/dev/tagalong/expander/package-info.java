/**
 * Turns data into core forms: it resolves imports, expands macros and checks syntax. It runs no
 * Scheme code, and expands a whole source before any of it runs. Macros are hygienic because each
 * identifier that one inserts is an {@code Alias}, which remembers the scope of the macro.
 *
 * <p>The classes refer to each other in cycles, as syntax, scopes and macros do, and only a few are
 * public. Start at {@code Expander} and {@code Expansion}. By topic, the others are:
 *
 * <dl>
 *   <dt>Code as data
 *   <dd>{@code Syntax} and its kinds {@code Identifier}, {@code Literal}, {@code SyntaxPair} and
 *       {@code SyntaxVector}; {@code Origin}, which makes them
 *   <dt>What names mean
 *   <dd>{@code Meaning}, {@code Keyword}, {@code Alias}, {@code Scope}, {@code TopLevel}, {@code
 *       Timeline}
 *   <dt>Definitions
 *   <dd>{@code DefinitionScanner} and its kinds {@code Body} and {@code TopLevelForms}; {@code
 *       Deferred}, {@code RecordDefinition}
 *   <dt>Special forms
 *   <dd>{@code SpecialForm}, {@code Assignment}, {@code BindingForms}, {@code Conditionals}, {@code
 *       ControlForms}, {@code Loops}, {@code Quasiquote}; their helpers {@code Formals} and {@code
 *       Forms}
 *   <dt>Macros
 *   <dd>{@code SyntaxRules}, {@code Macro}, {@code MacroUse}, {@code Pattern}, {@code Template} and
 *       their compilers; {@code Budget}, which ends a runaway expansion
 *   <dt>Libraries
 *   <dd>{@code Libraries}, {@code Library}, {@code LibraryDefinition}, {@code LibraryName}, {@code
 *       ImportSets}, {@code Extensions}, {@code Features}, {@code SourceFiles}, {@code
 *       LibraryPath}, {@code ClassPathFiles}
 *   <dt>Shared state
 *   <dd>{@code Workspace} for a context; {@code SystemEnvironment}, {@code Prelude}, {@code
 *       BundledFiles} and {@code Preload} for an engine, and its {@code SharedLibraries} with their
 *       {@code Premises} and {@code LiteralCopies}
 *   <dt>Hints in errors
 *   <dd>{@code UnboundHints}, {@code UnboundWarnings} with {@code LateDefinitions}, {@code
 *       OtherDialects}, {@code Spelling}
 *   <dt>For a REPL
 *   <dd>{@code LibraryCatalog}; {@code Inquiries}, with {@code Unparser} and {@code Layout}
 * </dl>
 */
package dev.tagalong.expander;
