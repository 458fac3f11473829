// Mastermind. Some rules take more than the language allows, so that the front end can say what
// is wrong in the language's own terms.
grammar Mastermind;

program : statement* EOF ;

block : '{' statement* '}' ;

statement
  : ';'                                                                   # empty
  | block                                                                 # scope
  | INCLUDE                                                               # include
  | 'struct' NAME '{' (declarator ';')+ '}'                               # structDefinition
  | 'fn' NAME '(' (declarator (',' declarator)* ','?)? ')' block          # functionDefinition
  | declarator ('=' value)? ';'                                           # declaration
  | target operator=('=' | '+=' | '-=') value ';'                         # assignment
  | operator=('++' | '--') target                                         # increment
  | NAME '(' (value (',' value)* ','?)? ')'                               # call
  | 'input' target ';'                                                    # input
  | 'output' value ';'                                                    # output
  | branch ('else' branch)* ('else' block)?                               # conditional
  | 'while' sum block                                                     # whileLoop
  | keyword=('drain' | 'copy') sum ('into' target+)? (block | ';')        # countingLoop
  | 'assert' target ('unknown' | 'equals' sum) ';'                        # assertion
  | 'bf' location? ('clobbers' target+)? '{' (command | block)* '}'       # brainfuck
  | NAME ';'                                                              # loneWord
  ;

branch : 'if' negated='not'? sum block ;

// The language's reference also has a length after the name, as C does.
declarator
  : ('cell' | 'struct' structName=NAME) ('[' NUMBER ']')* name=NAME ('[' NUMBER ']')? location?
  ;

location : '@' (integer | target | '(' integer ',' integer ')') ;

integer : minus='-'? NUMBER ;

target : spread='*'? NAME selector* ;

selector : '.' NAME | '[' sum ']' ;

value : STRING | list | sum ;

list : '[' (sum (',' sum)* ','?)? ']' ;

sum : term (operators+=('+' | '-') term)* ;

term : signs+='-'* (literal=(NUMBER | CHARACTER | 'true' | 'false') | target | '(' sum ')') ;

// `^` and names (for `v`) belong to the two-dimensional variant.
command : '+' | '++' | '-' | '--' | '<' | '>' | '[' | ']' | '.' | ',' | '^' | NAME ;

CELL : 'cell' ;
INCLUDE : '#include' ([ \t]* ('"' ~["\n]* '"' | '<' ~[>\n]* '>'))? ;
NAME : [a-zA-Z_] [a-zA-Z_0-9]* ;
NUMBER : [0-9]+ ;
CHARACTER : '\'' ('\\' . | ~['\\]) '\'' ;
STRING : '"' ('\\' . | ~["\\])* '"' ;
COMMENT : '//' ~[\n]* -> channel(HIDDEN) ;
SPACE : [\p{White_Space}]+ -> skip ;
