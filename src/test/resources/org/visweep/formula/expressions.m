% Prints random expressions with their values in Octave, for OctaveTest:
%   octave --no-gui -q expressions.m SEED COUNT > expressions.tsv
% A line is a statement that all expressions follow, or an expression, its size and its entries.
% Subscripts are made in { }, which become ( ) for Octave and [ ] for visweep.
1;

function text = given()
  text = {"u = [1; -2; 4]", "v = [3; 0.5; -1]", "w = [2; -3]", "r = [2 -1 5]", "k = 2", ...
          "A = [1 2 3; 4 5 7; 2 9 4]", "B = [2 -1 0; 1 3 -2]", "K = [1 -2; 3 1]", ...
          "S = sparse([1 2 3 1], [2 1 3 3], [2 -1 4 1], 3, 3)"};
end

function item = any_of(items)
  item = items{randi(numel(items))};
end

function value = value_of(text)
  eval([strjoin(given(), "; "), ";"]);
  lastwarn("");
  value = double(full(eval(strrep(strrep(text, "{", "("), "}", ")"))));
  if !isempty(lastwarn()) || isempty(value) || ndims(value) > 2 || numel(value) > 36 ...
     || !isreal(value) || any(abs(value(:)) > 1e6) || any(isnan(value(:)))
    error("unusable");
  end
end

% A level says how tightly the text binds: 1 compares, 2 adds, 3 multiplies, 4 has a sign,
% 5 is a power or a transpose, and 6 is closed.
function made = node(text, level)
  made = struct("text", text, "level", level, "value", value_of(text));
end

function text = bound(part, level)
  text = part.text;
  if part.level < level
    text = ["(", text, ")"];
  end
end

function made = leaf()
  made = node(any_of({"u", "v", "w", "u", "v", "r", "k", "A", "A", "B", "K", "S", "2", "3", "0.5", ...
                      "[1 -2 3]", "[2, 1]", "[1 -1]", "[4; 1; 2]", "[1, 2 -3]", "(1:3)", "(3:-1:2)", ...
                      "linspace(1, 2, 3)", "A{2, :}", "B{:, 1}", "eye(3)", "ones(3, 1)", ...
                      "ones(1, 3)", "ones(3)", "zeros(2)", "[1 2\n 3 5]", "[2\n -1\n 3]"}), 6);
end

% The exception to MATLAB's rules: a list, a range, ones(m) or u / v that meets a column is a vector.
function refuse_the_exception(a, b)
  is_column = @(one) iscolumn(one.value) && !isscalar(one.value);
  may_be_vector = @(one) columns(one.value) > 1 ...
                         && !isempty(regexp(one.text, '[[:]|\<r\>|linspace|(ones|zeros)\(\d\)|[^.]/'));
  if (is_column(a) && may_be_vector(b)) || (is_column(b) && may_be_vector(a))
    error("the exception");
  end
end

function made = infix(a, b)
  operator = any_of({{"+", 2}, {"-", 2}, {"*", 3}, {"*", 3}, {"*", 3}, {".*", 3}, {"./", 3}, ...
                     {"/", 3}, {"\\", 3}, {">", 1}, {"<=", 1}});
  [symbol, level] = operator{:};
  if !any(strcmp(symbol, {"*", "/", "\\"}))
    refuse_the_exception(a, b);
  elseif strcmp(symbol, "*") && !isempty(regexp(b.text, "^ones\\(\\d\\)\\.?'$"))
    error("ones(m)' is a row");
  end
  blank = any_of({" ", " ", ""});
  made = node([bound(a, level + (level == 1)), blank, symbol, blank, bound(b, level + 1)], level);
end

function made = bracket(a, b)
  separator = any_of({", ", " ", "; ", "; ", "\n"});
  made = node(["[", bound(a, 2), separator, bound(b, 2), "]"], 6);
end

function made = call_of_two(a, b)
  pattern = any_of({"kron(%s, %s)", "conv2(%s, %s, 'same')", "conv2(%s, %s, 'full')", ...
                    "conv2(%s, %s, 'valid')", "conv2(%s, %s)", "dot(%s, %s)", "blkdiag(%s, %s)", ...
                    "max(%s, %s)", "min(%s, %s)", "mod(%s, %s)", "toeplitz(%s, %s)"});
  if pattern(1) == "m"
    refuse_the_exception(a, b);
  end
  made = node(sprintf(pattern, a.text, b.text), 6);
end

function made = call_of_one(a)
  pattern = any_of({"sum(%s)", "sum(%s, 1)", "sum(%s, 2)", "mean(%s)", "mean(%s, 1)", "mean(%s, 2)", ...
                    "max(%s)", "max(%s, [], 1)", "min(%s, [], 2)", "prod(%s)", "cumsum(%s)", ...
                    "sort(%s)", "flip(%s)", "flip(%s, 1)", "flip(%s, 2)", "circshift(%s, 1)", ...
                    "circshift(%s, -1, 2)", "shift(%s, 1)", "diag(%s)", "diag(%s, 1)", "triu(%s)", ...
                    "tril(%s, -1)", "norm(%s)", "norm(%s, 1)", "norm(%s, inf)", "norm(%s, 300)", ...
                    "norm(%s, 'fro')", "length(%s)", "rows(%s)", "columns(%s)", "repmat(%s, 2, 1)", ...
                    "repmat(%s, 1, 2)", "repmat(%s, 2)", "reshape(%s, [], 1)", "reshape(%s, 1, [])", ...
                    "reshape(%s, 3, [])", "transpose(%s)", "toeplitz(%s)", "inv(%s)", "abs(%s)", ...
                    "tanh(%s)", "sparse(%s)", "full(%s)", "any(%s)", "all(%s)"});
  made = node(sprintf(pattern, a.text), 6);
end

function made = suffixed(a)
  if rand() < 0.65
    suffix = any_of({"'", "'", "'", ".'", ".^2", ".^2'", "^2", "^k", "^-1", " .^ 3"});
    made = node([bound(a, 5), suffix], 5);
  else
    suffix = any_of({"{2}", "{end}", "{1:2}", "{[2; 1]}", "{:}", "{1, :}", "{:, end}", "{1, 2}", ...
                     "{[2 1], :}", "{end, 1:2}"});
    made = node([bound(a, 6), suffix], 6);
  end
end

function made = expression(depth)
  if depth == 0
    made = leaf();
    return;
  end
  while true
    try
      a = expression(depth - 1);
      kind = rand();
      if kind < 0.25
        made = call_of_one(a);
      elseif kind < 0.45
        made = suffixed(a);
      elseif kind < 0.48
        made = node(["-", bound(a, 5)], 4);
      else
        pair = {a, expression(randi(depth) - 1)}(randperm(2));
        made = any_of({@infix, @infix, @infix, @bracket, @call_of_two})(pair{:});
      end
      return;
    catch
      % Octave does not run this one, so another is drawn.
    end
  end
end

warning("off", "Octave:deprecated-function");
rand("twister", str2double(argv(){1}));
printf("%s\n", given(){:});
seen = {};
while numel(seen) < str2double(argv(){2})
  made = expression(randi(3));
  if !any(strcmp(made.text, seen))
    seen{end + 1} = made.text;
    text = strrep(strrep(strrep(made.text, "{", "["), "}", "]"), "\n", "¶");
    printf("%s\t%d\t%d\t%s\n", text, size(made.value), strtrim(sprintf("%.15g ", made.value)));
  end
end
