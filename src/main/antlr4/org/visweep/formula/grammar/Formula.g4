// The formula language. docs/formulas.md describes it for users.
grammar Formula;

// The parser gets these from Tokens, which tells them from names, and from the end of a block.
tokens { FOR, BREAK, LAST }

formula    : (parameters ARROW)? expression EOF ;
parameters : NAME | OPEN (NAME (COMMA NAME)*)? CLOSE ;
program    : block EOF ;

block : NEWLINE* (statement NEWLINE+)* ;

statement
    : target=expression (ASSIGN value=expression)?  # line
    | IF branch END                                 # choice
    | WHILE expression NEWLINE block END            # loop
    | FOR NAME ASSIGN expression NEWLINE block END  # countedLoop
    | BREAK                                         # exit
    ;

branch : expression NEWLINE then=block (ELSEIF branch | ELSE NEWLINE otherwise=block)? ;

expression  : conjunction (operators+=OR conjunction)* ;
conjunction : negation (operators+=AND negation)* ;
negation    : NOT negation | comparison ;
comparison  : range (operators+=COMPARE range)* ;
range       : sum (COLON sum (COLON sum)?)? ;
sum         : product (operators+=(PLUS | MINUS) product)* ;
product     : signed (operators+=TIMES signed)* ;
signed      : sign=(PLUS | MINUS) signed | atom suffix* ;

// As in MATLAB, powers and transposes apply from left to right.
suffix      : QUOTE | POWER exponent | subscripts ;
exponent    : signs+=(PLUS | MINUS)* atom subscripts* ;
subscripts  : OPEN_LIST index (COMMA index)* CLOSE_LIST ;
index       : COLON | expression ;

atom
    : NUMBER
    | LAST
    | TEXT
    | NAME (OPEN arguments? CLOSE)?
    | OPEN expression CLOSE
    | OPEN_LIST (arguments (SEMICOLON arguments)*)? CLOSE_LIST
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
TIMES : '*' | '.*' | '/' | './' | '×' | '·' | '⋅' | '∗' | '\\' ;
QUOTE : '\'' | '.\'' | '’' | '′' ;
// An option, such as 'same'.
TEXT : ['‘] [a-zA-Z]+ ['’] | '"' [a-zA-Z]+ '"' ;
COLON : ':' ;
OPEN : '(' ;
CLOSE : ')' ;
OPEN_LIST : '[' ;
CLOSE_LIST : ']' ;
COMMA : ',' ;

SEMICOLON : ';' ;

NUMBER : ([0-9]+ '.'? [0-9]* | '.' [0-9]+) ([eE] [+\-−]? [0-9]+)? | '.inf' | 'Inf' | '∞' ;
NAME : LETTER (LETTER | [0-9])* ;
fragment LETTER : [a-zA-Z_\u00B5\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u024F\u0391-\u03F5\u{1D400}-\u{1D7CB}] ;

// A semicolon at the end of a line is a habit from MATLAB, and means nothing outside a list.
NEWLINE : (';' [ \t]*)? ([#%] ~'\n'*)? '\n' ;
SPACE : [ \t\u00A0\u2000-\u200B\u202F]+ -> skip ;
STRAY : . ;
