// The formula language. docs/formulas.md describes it for users.
grammar Formula;

formula : (NAME ARROW)? expression EOF ;
program : block EOF ;

block : NEWLINE* (statement NEWLINE+)* ;

statement
    : NAME ASSIGN expression        # assignment
    | IF branch END                 # choice
    | WHILE expression NEWLINE block END  # loop
    ;

branch : expression NEWLINE then=block (ELSEIF branch | ELSE NEWLINE otherwise=block)? ;

expression  : conjunction (operators+=OR conjunction)* ;
conjunction : negation (operators+=AND negation)* ;
negation    : NOT negation | comparison ;
comparison  : sum (operators+=COMPARE sum)* ;
sum         : product (operators+=(PLUS | MINUS) product)* ;
product     : signed (operators+=TIMES signed)* ;
signed      : sign=(PLUS | MINUS) signed | indexed (POWER signed)? ;
indexed     : atom (operators+=OPEN_LIST expression CLOSE_LIST)* ;

atom
    : NUMBER
    | NAME (OPEN arguments? CLOSE)?
    | OPEN expression CLOSE
    | OPEN_LIST arguments CLOSE_LIST
    ;

arguments : expression (COMMA expression)* ;

IF : 'if' ;
ELSEIF : 'elseif' ;
ELSE : 'else' ;
WHILE : 'while' ;
END : 'end' ;
AND : 'and' ;
OR : 'or' ;
NOT : 'not' ;

ARROW : '->' | '→' | '↦' ;
COMPARE : '<' | '<=' | '>' | '>=' | '==' | '!=' | '~=' | '≤' | '≥' | '≠' ;
ASSIGN : '=' ;
PLUS : '+' ;
MINUS : '-' | '−' | '–' ;
POWER : '^' | '.^' | '**' ;
TIMES : '*' | '.*' | '/' | './' | '×' | '·' | '⋅' | '∗' ;
OPEN : '(' ;
CLOSE : ')' ;
OPEN_LIST : '[' ;
CLOSE_LIST : ']' ;
COMMA : ',' ;

// The parser never sees this: in a list it becomes a comma, as blanks may.
SEMICOLON : ';' ;

NUMBER : ([0-9]+ '.'? [0-9]* | '.' [0-9]+) ([eE] [+\-−]? [0-9]+)? | '.inf' | 'Inf' | '∞' ;
NAME : LETTER (LETTER | [0-9])* ;
fragment LETTER : [a-zA-Z_\u00B5\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u024F\u0391-\u03F5\u{1D400}-\u{1D7CB}] ;

// A semicolon at the end of a line is a habit from MATLAB, and means nothing outside a list.
NEWLINE : (';' [ \t]*)? ([#%] ~'\n'*)? '\n' ;
SPACE : [ \t\u00A0\u2000-\u200B\u202F]+ -> skip ;
STRAY : . ;
