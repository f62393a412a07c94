"""Students' programs, right and wrong, with the real libraries: python3 programs.py SAMPLES

Writes the pictures and each program's output into the current folder, and prints a line for
each: name, input, output, chain, verdict and causes, between tabs. A cause that ends in ? may
be absent, since whether it shows depends on the picture. Rounding always may be present.
"""
import itertools
import sys
import warnings

import cv2
import matplotlib
import numpy as np
from PIL import Image, ImageFilter, ImageOps
from scipy import ndimage, signal
from skimage import color, exposure, filters, img_as_ubyte, morphology, util

matplotlib.use("Agg")
import matplotlib.pyplot as plt  # noqa: E402

warnings.simplefilter("ignore")
numbers = itertools.count()


def case(name, chain, verdict, causes, g, extension="png", **options):
    """g is an array, a Pillow image, or a function that writes the file."""
    path = f"out{next(numbers)}.{extension}"
    if callable(g):
        g(path)
    elif extension == "npy":
        np.save(path, g)
    else:
        (Image.fromarray(g) if isinstance(g, np.ndarray) else g).save(path, **options)
    print(name, source, path, chain, verdict, causes, sep="\t")


def right(name, chain, causes, *file, **options):
    case(name, chain, "right", causes, *file, **options)


def wrong(name, chain, causes, *file, **options):
    case(name, chain, "wrong", causes, *file, **options)


def u8(g):
    return np.clip(np.round(g), 0, 255).astype(np.uint8)


def cast(g):
    return g.astype(np.int64).astype(np.uint8)


def spell(w):
    return ";".join(",".join(f"{v:g}" for v in row) for row in w)


def imsave(g, **options):
    return lambda path: plt.imsave(path, g, **options)


def plot(g, axes, cmap, **options):
    def save(path):
        plt.figure(figsize=(4, 3))
        plt.imshow(g, cmap=cmap)
        plt.axis(axes)
        plt.savefig(path, **options)
        plt.close()

    return save


def lowpass(d, d0, times=1):
    P, Q = times * d.shape[0], times * d.shape[1]
    u, v = np.ogrid[:P, :Q]
    H = np.exp(-((u - P // 2) ** 2 + (v - Q // 2) ** 2) / (2 * d0**2))
    return np.fft.ifft2(np.fft.ifftshift(H * np.fft.fftshift(np.fft.fft2(d, (P, Q))))).real


def smoothing(f, d, n, sigma):
    box, gauss, median = f"box size:{n}", f"gaussian sigma:{sigma}", f"median size:{n}"
    pil, ones = Image.fromarray(f), np.ones((n, n))
    right("cv2.blur", box, "border", cv2.blur(f, (n, n)))
    right("uniform_filter", box, "border?", ndimage.uniform_filter(f, n))
    right("BoxBlur", box, "", pil.filter(ImageFilter.BoxBlur(n // 2)))
    right("convolve2d", box, "border", cast(signal.convolve2d(d, ones / n**2, "same")))
    right("valid", box, "border", u8(signal.convolve2d(d, ones / n**2, "valid")))
    right("GaussianBlur", gauss, "border kernel-size?", cv2.GaussianBlur(f, (0, 0), sigma))
    right("GaussianBlur 5", gauss, "border kernel-size", cv2.GaussianBlur(f, (5, 5), sigma))
    right("gaussian_filter", gauss, "border? kernel-size?", ndimage.gaussian_filter(f, sigma))
    right("filters.gaussian", gauss, "kernel-size?", img_as_ubyte(filters.gaussian(f, sigma)))
    right("gaussian as floats", gauss, "range kernel-size?", filters.gaussian(f, sigma), "npy")
    right("Pillow's Gaussian", gauss, "kernel-size", pil.filter(ImageFilter.GaussianBlur(sigma)))
    right("medianBlur", median, "", cv2.medianBlur(f, n))
    right("median_filter", median, "border?", ndimage.median_filter(f, n))
    right("erode", f"minimum size:{n}", "", cv2.erode(f, ones))
    wrong("larger box", box, "parameter border", cv2.blur(f, (n + 2, n + 2)))
    wrong("larger median", median, "parameter", cv2.medianBlur(f, n + 4))
    wrong("other sigma", gauss, "parameter border kernel-size?", cv2.GaussianBlur(f, (0, 0), 1.25 * sigma))
    wrong("variance for sigma", gauss, "parameter border? kernel-size?", ndimage.gaussian_filter(f, sigma**0.5))
    wrong("mean for median", median, "", cv2.blur(f, (n, n)))
    wrong("median for mean", box, "", cv2.medianBlur(f, n))
    wrong("nothing done", gauss, "parameter?", f)
    wrong("sum", box, "gain border", cv2.filter2D(d, -1, ones).astype(np.float32), "tif")
    wrong("sum, cast", box, "gain wrapped border", cast(cv2.filter2D(d, -1, ones)))
    wrong("divided by too much", box, "gain border", u8(cv2.filter2D(d, -1, ones / (n * n + 3))))
    wrong("full", box, "uncropped border", u8(signal.convolve2d(d, ones / n**2)))
    wrong("corner as centre", box, "shifted", cv2.blur(f, (n, n), anchor=(0, 0)))
    wrong("rolled", median, "shifted", np.roll(cv2.medianBlur(f, n), (2, -5), (0, 1)))
    wrong("transposed", box, "transposed border", cv2.blur(f, (n, n)).T.copy())
    spoilt = cv2.medianBlur(f, n)
    spoilt[30:32, 40:42] ^= 128
    wrong("four bad pixels", median, "", spoilt)


def sharpening(f, d, n, sigma):
    laplacian, sharpen = cv2.Laplacian(d, cv2.CV_64F), "laplacian-sharpen"
    cross = np.array([[0, -1, 0], [-1, 5, -1], [0, -1, 0]])
    right("filter2D", sharpen, "border", cv2.filter2D(f, -1, cross))
    right("Kernel", sharpen, "border", Image.fromarray(f).filter(ImageFilter.Kernel((3, 3), cross.ravel(), 1)))
    right("normalize", "laplacian", "border rescaled", cv2.normalize(laplacian, None, 0, 255, cv2.NORM_MINMAX, cv2.CV_8U))
    right("filters.laplace", "laplacian", "normalization rescaled", imsave(filters.laplace(f), cmap="gray"))
    right("laplace as floats", "laplacian", "normalization range", filters.laplace(f), "npy")
    right("filters.sobel", "gradient", "normalization", img_as_ubyte(filters.sobel(f)))
    right("filters.prewitt", "gradient operator:prewitt", "normalization", img_as_ubyte(filters.prewitt(f)))
    gx, gy = cv2.Sobel(d, -1, 0, 1), cv2.Sobel(d, -1, 1, 0)
    size = np.hypot(gx, gy)
    right("Sobel by its peak", "gradient", "border rescaled", cast(255 * size / size.max()))
    blur, unsharp = cv2.GaussianBlur(f, (0, 0), sigma), f"unsharp k:2 blur:gaussian sigma:{sigma}"
    right("addWeighted", unsharp, "border kernel-size?", cv2.addWeighted(f, 3, blur, -2, 0))
    right("unsharp_mask", unsharp, "border? kernel-size?", img_as_ubyte(filters.unsharp_mask(f, sigma, 2)))
    wrong("cast", sharpen, "wrapped border", cast(d - laplacian))
    wrong("convertScaleAbs", "laplacian", "absolute border", cv2.convertScaleAbs(laplacian))
    wrong("8-bit Laplacian", sharpen, "clipped-early border", cv2.subtract(f, cv2.Laplacian(f, -1)))
    wrong("added", sharpen, "gain border", u8(d + laplacian))
    wrong("eight neighbours", sharpen + " neighbors:8", "parameter border", u8(d - laplacian))
    wrong("8-bit Sobel", "gradient", "clipped-early border", u8(np.hypot(u8(gx) * 1.0, u8(gy) * 1.0)))
    wrong("other norm", "gradient", "parameter border", u8(abs(gx) + abs(gy)))
    wrong("one direction", "gradient", "", u8(abs(gx)))
    wrong("clipped mask", unsharp, "clipped-early border kernel-size?", u8(d + 2.0 * cv2.subtract(f, blur)))
    wrong("other weight", unsharp, "parameter border kernel-size?", cv2.addWeighted(f, 2.5, blur, -1.5, 0))
    w = np.array([[-2, -1, 0], [0, 1, 2], [-1, 0, 2]])
    right("correlate", f"correlate kernel:{spell(w)}", "border", cv2.filter2D(f, -1, w))
    right("even kernel", "correlate kernel:0.1,0.2;0.3,0.4", "shifted border", cv2.filter2D(f, -1, np.array([[0.1, 0.2], [0.3, 0.4]])))
    wrong("convolve", f"correlate kernel:{spell(w)}", "flipped-kernel", u8(ndimage.convolve(d, w)))
    wrong("flipped and cast", f"convolve kernel:{spell(w)}", "flipped-kernel wrapped border", cast(cv2.filter2D(d, -1, w)))
    wrong("kernel transposed", f"correlate kernel:{spell(w)}", "transposed border", cv2.filter2D(f, -1, w.T))


def tones(f, d, n, sigma):
    gamma, k = 1 / sigma, 90 + 5 * n
    power, cut = f"gamma gamma:{gamma}", f"threshold k:{k}"
    right("power", power, "", cast(255 * (d / 255) ** gamma))
    right("adjust_gamma", power, "", exposure.adjust_gamma(f, gamma))
    right("invert", "negative", "", util.invert(f))
    right("log by its peak", "log", "rescaled?", cast(255 / np.log1p(d.max()) * np.log1p(d)))
    right("threshold", cut, "threshold-tie", cv2.threshold(f, k, 255, cv2.THRESH_BINARY)[1])
    right("mask", cut, "range", (f >= k).astype(np.uint8))
    right("equalizeHist", "equalize", "equalize-variant?", cv2.equalizeHist(f))
    right("equalize_hist", "equalize", "equalize-variant?", img_as_ubyte(exposure.equalize_hist(f)))
    right("equalize_hist of floats", "equalize", "equalize-variant", img_as_ubyte(exposure.equalize_hist(d / 255)))
    right("ImageOps.equalize", "equalize", "equalize-variant", ImageOps.equalize(Image.fromarray(f)))
    wrong("near gamma", power, "parameter", u8(255 * (d / 255) ** (1.025 * gamma)))
    wrong("inverse gamma", power, "parameter", cast(255 * (d / 255) ** (1 / gamma)))
    wrong("other k", cut, "parameter", cv2.threshold(f, k + 7, 255, cv2.THRESH_BINARY)[1])
    wrong("inverted threshold", cut, "", cv2.threshold(f, k, 255, cv2.THRESH_BINARY_INV)[1])
    wrong("256 - r", "negative", "", u8(256 - d))
    wrong("stretch for equalize", "equalize", "", exposure.rescale_intensity(f))
    wrong("other plane", "bitplane bit:5", "parameter", 255 * (f >> 2 & 1))
    wrong("black", power, "", np.full_like(f, 3))


def frequency(f, d, n, sigma):
    d0, (M, N) = 4 * n, f.shape
    chain = f"lowpass shape:gaussian d0:{d0}"
    right("padded", chain, "", cast(lowpass(d, d0, 2)[:M, :N]))
    right("unpadded", chain, "padding", u8(lowpass(d, d0)))
    right("unpadded, half of D0", chain, "padding", u8(lowpass(d, d0 / 2)))
    wrong("not cropped", chain, "uncropped", u8(lowpass(d, d0, 2)))
    wrong("other D0", chain, "parameter", u8(lowpass(d, d0 + 7, 2)[:M, :N]))
    wrong("unpadded, other D0", chain, "parameter padding", u8(lowpass(d, d0 - 3)))
    wrong("magnitude", chain.replace("low", "high"), "absolute padding", u8(abs(d - lowpass(d, d0))))
    wrong("other shape", chain.replace("gaussian", "ideal"), "parameter", u8(lowpass(d, d0, 2)[:M, :N]))


def chains(f, d, n, sigma):
    blur, gauss = cv2.GaussianBlur(f, (0, 0), sigma), f"gaussian sigma:{sigma}"
    loose = "border? kernel-size? "
    right("blur, Laplacian", gauss + "~laplacian", loose, cv2.Laplacian(blur, cv2.CV_64F), "npy")
    right("blur, threshold", gauss + "~threshold k:110", loose + "threshold-tie?", cv2.threshold(blur, 110, 255, 0)[1])
    right("median, equalize", f"median size:{n}~equalize", "equalize-variant?", cv2.equalizeHist(cv2.medianBlur(f, n)))
    right("SciPy twice", f"box size:{n}~gradient", "border?", u8(np.hypot(*(ndimage.sobel(1.0 * ndimage.uniform_filter(f, n), a) for a in (0, 1)))))
    three, smooth = f"median size:3~{gauss}~laplacian-sharpen", cv2.GaussianBlur(cv2.medianBlur(f, 3), (0, 0), sigma)
    right("three steps", three, loose, u8(smooth - cv2.Laplacian(smooth, cv2.CV_64F)))
    wrong("three steps, cast", three.replace("-sharpen", ""), loose + "wrapped", cast(cv2.Laplacian(smooth, cv2.CV_64F)))
    wrong("three steps, other size", three.replace("size:3", "size:7"), loose + "parameter", u8(smooth - cv2.Laplacian(smooth, cv2.CV_64F)))
    sharp = d - cv2.Laplacian(d, -1)
    wrong("clipped between", f"laplacian-sharpen~box size:{n}", "clipped-early border", cv2.blur(u8(sharp), (n, n)))
    wrong("second step", f"median size:3~box size:{n}", "parameter border", cv2.blur(cv2.medianBlur(f, 3), (n + 2, n + 2)))
    wrong("step left out", f"median size:{n}~negative", "", cv2.medianBlur(f, n))


def later_chapters(f, d, n, sigma):
    disk = morphology.disk(n // 2)
    mask = cv2.threshold(f, 0, 255, cv2.THRESH_OTSU)[1]
    right("morphologyEx", f"open element:disk size:{n}", "", cv2.morphologyEx(f, cv2.MORPH_OPEN, disk))
    right("Otsu", "otsu", "", mask)
    right("label", "otsu~label connectivity:4", "", ndimage.label(mask)[0], "npy")
    right("distance", "otsu~distance metric:euclidean", "rescaled colormap", imsave(ndimage.distance_transform_edt(mask)))
    right("bilateralFilter", f"bilateral size:{n} sigma:2 range:30", "border", cv2.bilateralFilter(f, n, 30, 2))
    wrong("other element", f"erode element:cross size:{n}", "parameter", cv2.erode(f, np.ones((n, n))))
    wrong("closed for opened", f"open element:disk size:{n}", "", cv2.morphologyEx(f, cv2.MORPH_CLOSE, disk))


def geometry(f, d, n, sigma):
    (M, N), rows, columns = f.shape, 20 * n + 1, 150 - 10 * n
    resize, size, turn = f"resize rows:{rows} columns:{columns} method:", (columns, rows), f"rotate degrees:{7 * n}"
    right("resize", resize + "bilinear", "", cv2.resize(f, size))
    right("resize floats", resize + "bilinear", "", cv2.resize(d, size), "npy")
    right("INTER_CUBIC", resize + "bicubic", "interpolation", cv2.resize(f, size, interpolation=cv2.INTER_CUBIC))
    right("INTER_NEAREST", resize + "nearest", "interpolation", cv2.resize(f, size, interpolation=cv2.INTER_NEAREST))
    right("INTER_AREA", "resize rows:31 columns:40 method:nearest antialias:true", "", cv2.resize(f, (40, 31), interpolation=cv2.INTER_AREA))
    right("zoom", resize + "bilinear", "interpolation", ndimage.zoom(f, (rows / M, columns / N), order=1, mode="nearest"))
    right("resize and blur", resize + "bilinear~box size:3", "border", u8(cv2.blur(cv2.resize(d, size), (3, 3))))
    wrong("width for height", resize + "bilinear", "parameter", cv2.resize(f, (rows, columns)))
    wrong("other interpolation", resize + "nearest", "parameter", cv2.resize(f, size))
    right("rotate", turn, "", ndimage.rotate(f, 7 * n, reshape=False, order=1, mode="grid-constant"))
    right("rotate, constant", turn + " expand:true", "border", ndimage.rotate(f, 7 * n, order=1))
    right("warpAffine", turn, "interpolation", cv2.warpAffine(f, cv2.getRotationMatrix2D((N / 2, M / 2), 7 * n, 1), (N, M)))
    wrong("expanded", turn, "parameter" if n > 3 else "uncropped", ndimage.rotate(f, 7 * n, order=1, mode="grid-constant"))
    wrong("clockwise", turn, "parameter", ndimage.rotate(f, -7 * n, reshape=False, order=1, mode="grid-constant"))
    right("transpose", "flip axis:transpose", "", f.T)
    wrong("other flip", "flip axis:down", "parameter", cv2.flip(f, 1))


def saving(f, d, n, sigma):
    g, median = cv2.medianBlur(f, n), f"median size:{n}"
    right("imsave", median, "colormap rescaled?", imsave(g))
    right("imsave, jet", median, "colormap", imsave(g, cmap="jet", vmin=0, vmax=255))
    right("imsave, grey", median, "rescaled?", imsave(g, cmap="gray"))
    right("imsave of a blur", f"box size:{n}", "border rescaled?", imsave(cv2.blur(f, (n, n)), cmap="gray"))
    right("applyColorMap", median, "colormap", lambda path: cv2.imwrite(path, cv2.applyColorMap(g, cv2.COLORMAP_JET)))
    right("16 bits", median, "", lambda path: cv2.imwrite(path, 257 * g.astype(np.uint16)))
    right("JPEG", median, "jpeg", g, "jpg")
    right("OpenCV's JPEG", f"box size:{n}", "jpeg border?", lambda path: cv2.imwrite(path, cv2.blur(f, (n, n))), "jpg")
    right("JPEG of a mask", "threshold k:100", "jpeg", u8(255 * (f >= 100)), "jpg")
    wrong("JPEG, other size", median, "parameter jpeg", cv2.medianBlur(f, n + 4), "jpg", quality=90)
    wrong("JPEG, other gamma", "gamma gamma:0.5", "parameter jpeg", u8(255 * (d / 255) ** 0.55), "jpg")
    wrong("JPEG, other filter", median, "", cv2.blur(f, (n, n)), "jpg", quality=90)
    wrong("imsave, other gamma", "gamma gamma:0.5", "parameter colormap rescaled?", imsave((d / 255) ** 0.8))
    case("unknown map", median, "unknown", "colormap", imsave(g, cmap="coolwarm"))
    case("0..1 as levels", median, "unknown", "range", lambda path: cv2.imwrite(path, g / 255))
    case("savefig", median, "unknown", "plot", plot(g, "on", None))
    case("savefig, tight", median, "unknown", "plot", plot(g, "off", "gray", bbox_inches="tight", pad_inches=0, dpi=10 * n))
    case("noise", "noise-gaussian sigma:10", "unknown", "", u8(d + np.random.default_rng(1).normal(0, 10, f.shape)))


def colours(bgr, n, jpeg):
    rgb, box, also = bgr[:, :, ::-1].copy(), f"box size:{n}", " jpeg?" if jpeg else ""
    right("colour blur", box, "border" + also, cv2.blur(rgb, (n, n)))
    right("colour negative", "negative", also, 255 - rgb)
    right("colour sharpening", "laplacian-sharpen", "border" + also, u8(rgb - cv2.Laplacian(rgb, cv2.CV_64F)))
    right("cvtColor", "gray", also, cv2.cvtColor(bgr, cv2.COLOR_BGR2GRAY))
    right("convert", "gray", also, Image.open(source).convert("L"))
    right("rgb2gray", "gray", "gray-weights" + also, img_as_ubyte(color.rgb2gray(rgb)))
    right("read as grey", box, "gray border" + also, cv2.blur(cv2.imread(source, 0), (n, n)))
    right("grey median", f"median size:{n}", "gray" + also, cv2.medianBlur(cv2.cvtColor(bgr, cv2.COLOR_BGR2GRAY), n))
    right("BGR", box, "channel-order border" + also, cv2.blur(bgr, (n, n)))
    right("colour JPEG", "negative", "jpeg", 255 - rgb, "jpg")
    right("BGR JPEG", "negative", "jpeg channel-order", 255 - bgr, "jpg")
    wrong("grey of BGR", "gray", "channel-order" + also, cv2.cvtColor(bgr, cv2.COLOR_RGB2GRAY))
    wrong("colour, other size", box, "parameter border" + also, cv2.blur(rgb, (n + 2, n + 2)))
    wrong("colour, other gamma", "gamma gamma:0.5", "parameter" + also, u8(255 * (rgb / 255) ** 0.53))
    wrong("blur across channels", "gaussian sigma:1", "", ndimage.gaussian_filter(rgb, 1))


def sample(name, flags, rows, columns):
    return cv2.resize(cv2.imread(f"{sys.argv[1]}/{name}", flags), (columns, rows), interpolation=cv2.INTER_AREA)


for name, size, n, sigma in ("camera.png", (96, 96), 3, 2), ("coins.png", (75, 101), 5, 1.6), ("cat.jpg", (90, 130), 7, 2.5):
    source = f"grey{n}.png"
    f = sample(name, cv2.IMREAD_GRAYSCALE, *size)
    cv2.imwrite(source, f)
    for programs in smoothing, sharpening, tones, frequency, chains, later_chapters, geometry, saving:
        programs(f, f.astype(float), n, sigma)

for name, source, n in ("coffee.jpg", "colour.png", 3), ("rocket.jpg", "colour5.png", 5), ("coffee.jpg", "colour.jpg", 5):
    cv2.imwrite(source, sample(name, cv2.IMREAD_COLOR, 70, 100))
    colours(cv2.imread(source), n, source.endswith("jpg"))
