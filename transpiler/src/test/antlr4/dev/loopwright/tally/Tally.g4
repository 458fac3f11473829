grammar Tally;

program : block EOF ;
block : statement* ;

statement
  : 'let' NAME '=' expression                                                     # let
  | 'show' expression                                                             # show
  | 'count' NAME 'from' expression 'to' expression block ('finished' block)? 'end' # count
  | 'stop' NAME 'if' expression                                                   # stop
  ;

expression
  : expression operator=('*' | '%') expression # binary
  | expression operator=('+' | '-') expression # binary
  | expression operator=('>' | '=') expression # binary
  | NUMBER                                     # number
  | NAME                                       # name
  ;

NUMBER : [0-9]+ ;
NAME : [a-z_]+ ;
COMMENT : '#' ~[\n]* -> channel(HIDDEN) ;
SPACE : [ \t\n]+ -> skip ;
