% Writes the files octave-*. Run it in this folder: octave make.m
M = [4 -1.5 0; 2 0.25 1000.5; 0 -8 3; 7 0 -0.125];
S = spalloc(4, 3, 20); S(:, :) = M;
roomy = spalloc(2, 2, 10); roomy(1, 1) = 2; roomy(2, 2) = 3;
F = single(M); B = M > 0; SB = sparse(B); none = sparse(2, 2);
I = int16([1 -2 3; 4 5 -6]); U = uint64([1 200 3]); z = [1+2i 3]; cube = ones(2, 2, 2);
Problem = struct('title', "a title", 'notes', ["abc"; "def"], 'list', {{1, M}}, 'A', S, ...
                 'aux', struct('M', M, 'q', [1; -2; 3]), 'id', 7);
many = struct('A', {1, 2});
D = diag([2 3]); P = eye(3)(:, [2 3 1]); R = 1:2:5; k = int8(-3); t = true; bounds = [-Inf 1 Inf];
names = {'M', 'S', 'roomy', 'F', 'B', 'SB', 'none', 'I', 'U', 'z', 'cube', 'Problem', 'many', 'D', 'P', 'R', 'k', 't', 'bounds'};
save_header_format_string('# Created by Octave');
save('-v6', 'octave-v6.mat', names{:});
save('-v7', 'octave-v7.mat', names{:});
save('octave-text.mat', names{:});
save('octave-alone.txt', 'M');
save('-zip', 'octave-alone.txt.gz', 'M');
save('-ascii', '-double', 'octave-ascii.txt', 'M');

% Ranges whose limit lies on a step, up to rounding, and the same numbers as full rows.
rand('seed', 1); ranges = struct();
for k = 1:60
  step = [0.01 0.1 -0.01 0.07 0.001 -0.3](randi(6)); base = randi([-300 300]) / 10;
  limit = str2double(sprintf('%.3f', base + randi(14) * step));
  ranges.(sprintf('r%d', k)) = base:step:limit; ranges.(sprintf('m%d', k)) = [base:step:limit, []];
end
save('-text', '-zip', 'octave-ranges.txt.gz', '-struct', 'ranges');
