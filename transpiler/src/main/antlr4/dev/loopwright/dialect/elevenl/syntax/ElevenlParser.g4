// The statements and expressions of 11l. A type is written like an expression (`[Int]`,
// `(Int, Int)`, `Dict[K, V]`), so it is parsed as one and TypeReader gives it its meaning.
parser grammar ElevenlParser;

options { tokenVocab = ElevenlLexer; }

program    : statements EOF;
statements : statement? (separator statement?)*;
separator  : NEWLINE | SEMICOLON;
block      : INDENTED_BLOCK statements END_OF_BLOCK;

statement
  : START                                                                           # start
  | INCLUDE                                                                         # include
  | DISABLE statement                                                               # disabled
  | MINUS? VAR (binding | INDENTED_BLOCK separator* binding (separator+ binding)* separator* END_OF_BLOCK) # variables
  | IF branch (ELSE_IF branch)* (ELSE (block | statement))?                         # ifStatement
  | SWITCH expression INDENTED_BLOCK separator* (labels block separator*)* END_OF_BLOCK # switchStatement
  | SWITCH_JUMP                                                                     # switchJump
  | LOOP expression? block                                                          # plainLoop
  | LOOP_EACH pattern (COMMA pattern)* RIGHT_PAREN expression block                 # eachLoop
  | WAS_NO_BREAK block                                                              # wasNoBreak
  | FUNCTION ownerName? functionName? parameters result? throwsClause? block?                  # function
  | RETURN expression?                                                              # returnStatement
  | TYPE NAME (LEFT_PAREN expression (COMMA item)* RIGHT_PAREN)? block               # typeDefinition
  | TYPE NAME typeParameters? ASSIGN expression                                     # typeAlias
  | ENUM NAME block                                                                 # enumDefinition
  | TRY block                                                                       # tryStatement
  | CATCH (expression NAME?)? block                                                 # catchClause
  | THROW expression?                                                               # throwStatement
  | expression (declarator (COMMA declarator)* | DOT block)?                        # simple
  ;

binding    : mark* pattern ASSIGN chained* expression (ELSE block)?;
chained    : VAR NAME ASSIGN;
mark       : NULLABLE | TYPE_REFERENCE;
declarator : (COLON | REFERENCE)? NAME (ASSIGN expression)?;
branch     : (VAR mark* NAME ASSIGN)? expression block;
labels     : ELSE | label (COMMA label)*;
label      : ORDER? expression;

pattern
  : qualifier=(REFERENCE | ASSIGN | COPY | COLON)? NAME
  | LEFT_PAREN pattern (COMMA pattern)* RIGHT_PAREN
  ;

functionName
  : COLON? NAME
  | LEFT_PAREN RIGHT_PAREN
  | LEFT_BRACKET RIGHT_BRACKET
  | PLUS | MINUS | PRODUCT | CARET | EQUALITY | ORDER | SHIFT | COMPOUND_ASSIGN | BIT_NOT
  | BIT_AND | BIT_OR | BIT_XOR | JOIN | NOT | IN
  ;
// The type of a method that is defined outside it.
ownerName : (NAME (DOT | STATIC_DOT))+;

parameters : LEFT_PAREN (parameter ((COMMA | SEMICOLON) parameter)*)? RIGHT_PAREN;
parameter
  : APOSTROPHE
  | type=expression? qualifier=(REFERENCE | COPY)? LABEL? NAME (ASSIGN initial=expression)?
  ;
result         : ARROW (TYPE_REFERENCE | expression);
throwsClause   : THROW LEFT_PAREN items RIGHT_PAREN;
typeParameters
  : LEFT_BRACKET (TYPE? NAME | valueParameter) (COMMA (TYPE? NAME | valueParameter))* RIGHT_BRACKET
  ;

valueParameter : NAME NAME;

// No rule may let one expression follow another directly: each `+` or `(` could then start a new
// one, and ANTLR would look ahead to the end of the line for every operator.
expression
  : expression (DOT | STATIC_DOT) NAME                                              # member
  | expression DOT valueBlock                                                       # with
  | expression LEFT_PAREN items RIGHT_PAREN                                         # call
  | expression (LEFT_BRACKET | FROM_END) items RIGHT_BRACKET                        # index
  | expression op=(STEP | NON_NULL | NULLABLE | TYPE_REFERENCE)                     # postfix
  | <assoc=right> expression op=CARET expression                                    # binary
  | op=(MINUS | PLUS | NOT | BIT_NOT | STEP | REFERENCE) expression                 # prefix
  | expression op=PRODUCT expression                                                # binary
  | expression op=CONCATENATION expression                                          # binary
  | expression op=(PLUS | MINUS) expression                                         # binary
  | expression op=SHIFT expression                                                  # binary
  | expression op=BIT_AND expression                                                # binary
  | expression op=BIT_XOR expression                                                # binary
  | expression op=BIT_OR expression                                                 # binary
  | expression op=ORDER expression                                                  # binary
  | expression op=QUESTION expression                                               # binary
  | expression op=RANGE expression                                                  # binary
  | expression op=OPEN_RANGE                                                        # postfix
  | expression op=(EQUALITY | IN | NOT_IN) expression                               # binary
  | expression op=AND expression                                                    # binary
  | expression op=OR expression                                                     # binary
  | expression op=JOIN expression                                                   # binary
  | <assoc=right> expression ARROW expression                                       # lambda
  | IF_VALUE expression valueBlock ELSE expression                                  # ifValue
  | <assoc=right> expression op=(ASSIGN | COMPOUND_ASSIGN | CALL_ASSIGN) expression # assignment
  | SWITCH_VALUE expression VALUE_BLOCK separator* (valueCase separator*)* elseCase? END_OF_BLOCK # switchValue
  | valueBlock                                                                      # blockValue
  | LEFT_PAREN op=(DOT | ARROW) RIGHT_PAREN                                         # implicit
  | LEFT_PAREN items RIGHT_PAREN                                                    # parentheses
  | LEFT_BRACKET items RIGHT_BRACKET                                                # brackets
  | CAPTURE? sigil=(COLON | DOT | STATIC_DOT)? NAME                                 # name
  | MODULE+ (NAME | STRING | LEFT_PAREN items RIGHT_PAREN)                          # module
  | CARET* LOOP_MEMBER                                                              # loopMember
  | FORMAT_BEGIN formatPart* FORMAT_END                                             # formatString
  | op=(TYPE | BASE | RESULT)                                                       # keyword
  | op=(NUMBER | STRING | BOOL | NULL)                                              # literal
  ;

items      : (item (COMMA item)* trailing=COMMA?)?;
item       : (VAR | LABEL | APOSTROPHE)? expression NAME?;
valueBlock : VALUE_BLOCK separator* expression separator* END_OF_BLOCK;
valueCase  : label (COMMA label)* valueBlock;
elseCase   : ELSE expression separator*;
formatPart : FORMAT_TEXT | expression FORMAT_SPEC;
