% Runs process.m on input.bin in each numbered folder: octave run_all.m COUNT
% The files are as in run_all.py. Syntax that MATLAB lacks is an error.
home = pwd;
for job = 0:str2double(argv(){1}) - 1
    cd(sprintf('%s/%d', home, job));
    clear process
    file = fopen('input.bin');
    data = fread(file, inf, 'double');
    fclose(file);
    before = warning('error', 'Octave:language-extension');
    nargin('process');  % parses it
    warning(before);
    g = process(permute(reshape(data(5:end), data([2 1 3])'), [2 1 3]), data(4));
    assert(isa(g, 'double') && isreal(g), 'job %d returned %s', job, class(g));
    file = fopen('output.bin', 'w');
    fwrite(file, [size(g, 1); size(g, 2); size(g, 3); data(4); permute(g, [2 1 3])(:)], 'double');
    fclose(file);
end
