% Students' programs in Octave, on the pictures that programs.py wrote, printed in the same form.
pkg load image
function program(name, source, chain, verdict, causes, g)
    persistent count = 0;
    path = sprintf('octave%d.png', ++count);
    imwrite(g, path);
    printf('%s\t%s\t%s\t%s\t%s\t%s\n', name, source, path, chain, verdict, causes);
end

for n = [3 5 7]
    source = sprintf('grey%d.png', n);
    f = imread(source);
    d = double(f);
    right = @(name, chain, causes, g) program(name, source, chain, 'right', causes, g);
    wrong = @(name, chain, causes, g) program(name, source, chain, 'wrong', causes, g);
    box = sprintf('box size:%d', n);
    average = fspecial('average', n);
    laplacian = fspecial('laplacian', 0);
    right('imfilter', box, 'border', imfilter(f, average));
    right('im2double', box, '', imfilter(im2double(f), average, 'replicate'));
    right('mat2gray', box, 'border rescaled', mat2gray(conv2(d, average, 'same')));
    right('fspecial', 'gaussian sigma:1.5', 'border kernel-size', imfilter(f, fspecial('gaussian', n, 1.5)));
    right('medfilt2', sprintf('median size:%d', n), 'border', medfilt2(f, [n n]));
    right('histeq', 'equalize', 'equalize-variant', histeq(f));
    right('histeq 256', 'equalize', 'equalize-variant?', histeq(f, 256));
    right('imadjust', 'gamma gamma:0.6', '', imadjust(f, [0 1], [0 1], 0.6));
    right('imcomplement', 'negative', '', imcomplement(f));
    right('im2bw', 'threshold k:102', 'threshold-tie?', im2bw(f, 0.4));
    right('sharpen', 'laplacian-sharpen', 'border', uint8(d - imfilter(d, laplacian)));
    wrong('uint8 Laplacian', 'laplacian-sharpen border:zero', 'clipped-early', f - imfilter(f, laplacian));
    wrong('uint8 mask', sprintf('unsharp size:%d', n), 'clipped-early border', f + (f - imfilter(f, average)));
    wrong('conv2', 'correlate kernel:1,2,1;0,0,0;-1,-2,-1', 'flipped-kernel border', uint8(conv2(d, fspecial('sobel'), 'same')));
    wrong('full', box, 'uncropped border', uint8(conv2(d, average)));
    wrong('other gamma', 'gamma gamma:0.6', 'parameter', im2double(f) .^ 0.62);
    program('doubles', source, box, 'unknown', 'range border?', imfilter(d, average));
end

f = imread('colour.png');
program('rgb2gray', 'colour.png', 'gray', 'right', '', rgb2gray(f));
program('grey first', 'colour.png', 'box size:5', 'right', 'gray border', imfilter(rgb2gray(f), fspecial('average', 5)));
