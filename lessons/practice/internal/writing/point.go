package writing

import "pixelwave/engine/ops"

var negative = exercise("negative", "the negative", "intensity/negative", func() []task {
	return []task{{
		"Write the **negative** of the picture f. It must work at any bit depth: white is the level top.",
		"The negative is s = L − 1 − r, and top is L − 1.",
		written{Answer: "g = top - f", Step: fixed("negative", nil), Slips: slips{
			slip("top + 1 - f", "That is L − r. White is L − 1, which is top."),
			slip("-f", "That changes the sign. A negative runs from white down to black, so subtract f from top."),
			slip("f - top", "The two terms are in the wrong order. Black must become white, so subtract f from top."),
			slip("1 - f", "That is the negative for levels from 0 to 1. Here they run from 0 to top."),
			slip("max(f) - f", "The brightest pixel need not be white. Subtract from top."),
		}},
	}, {
		"Write a formula that takes the **negative** of each pixel of f that is **brighter than T**, and keeps the other pixels. White is the level top.",
		"The function where chooses between the negative and the pixel itself. This effect is called solarization.",
		written{Answer: "g = where(f > T, top - f, f)", Values: with(trying("T", 100, 128, 40000, 30)), Slips: slips{
			slip("where(f >= T, top - f, f)", "A pixel at the level T is not brighter than T, so use >."),
			slip("where(f > T, f, top - f)", "The two values are in the wrong order. The first is used where the condition holds."),
			slip("where(f > T, top - f, 0)", "The other pixels must keep their level, so the last value is f."),
		}},
	}, {
		"Write a formula that takes the **negative** of f in **the rows above row R**, and keeps row R and those below it. White is the level top.",
		"The row is x, and it counts down from 0, so the rows above R have x < R.",
		written{Answer: "g = where(x < R, top - f, f)", Values: with(trying("R", 20, 7, 12, 30)), Slips: slips{
			slip("where(y < R, top - f, f)", "In this course y is the column. The row is x."),
			slip("where(x > R, top - f, f)", "Rows count down from the top, so the rows above R have x < R."),
			slip("where(x <= R, top - f, f)", "Row R itself must be kept, so use <."),
		}},
	}}
})

var gamma = exercise("gamma", "gamma and log", "intensity/gamma", func() []task {
	exponents := trying("gamma", 0.4, 2.5, 0.7, 1.5)
	unscaled := "The power must be taken of a level from 0 to 1. Divide f by top first, and multiply by top afterwards."
	return []task{{
		"Write the **power law** for the picture f, with the exponent **gamma**. Black must stay black, and white, which is the level top, must stay white.",
		"The level is scaled to 0..1, raised to the power γ, and scaled back.",
		written{
			Answer: "g = top * (f/top)^gamma", Values: with(exponents),
			Step: func(v values) ops.Step { return ops.Step{Op: "gamma", Params: params{"gamma": v["gamma"]}} },
			Slips: slips{
				slip("f^gamma", unscaled), slip("top*f^gamma", unscaled),
				slip("(f/top)^gamma", "That gives levels from 0 to 1. Multiply by top to scale them back."),
				slip("top*(f/top)^(1/gamma)", "That is the correction for a display of this gamma. The power law itself has the exponent gamma."),
				slip("top*f/top^gamma", "A power is taken before a division, so f/top needs brackets."),
			},
		},
	}, {
		"A display applies the power law with the exponent **gamma**. Write the **gamma correction** of f, which makes this display show f unchanged. White is the level top.",
		"The two powers multiply, so the correction has the exponent 1/γ.",
		written{Answer: "g = top * (f/top)^(1/gamma)", Values: with(exponents), Slips: slips{
			slip("top*(f/top)^gamma", "That is what the display does. To undo it, use the exponent 1/gamma."),
			slip("top*(f/top)^1/gamma", "The exponent 1/gamma needs brackets."),
			slip("f^(1/gamma)", unscaled),
		}},
	}, {
		"Write the **log transform** of f, scaled so that black stays black and white, which is the level top, stays white.",
		"In s = c·log(1 + r), the level top must give top, so c = top / log(1 + top).",
		written{Answer: "g = top * log(1 + f) / log(1 + top)", Step: fixed("log", nil), Slips: slips{
			slip("log(1 + f)", "That leaves white at a very low level. Multiply by the constant that brings it back to top."),
			slip("top*log(1 + f)/log(top)", "White gives log(1 + top), so divide by that."),
			slip("top*log(1 + f/top)/log(2)", "The logarithm is taken of the level itself, not of the level scaled to 0..1."),
		}},
	}}
})

var threshold = exercise("threshold", "thresholding and slicing", "contrast/threshold", func() []task {
	band := with(trying("A", 100, 60, 20000, 10), trying("B", 150, 90, 45000, 40))
	return []task{{
		"Write a **threshold**: white where f is **at least T**, and black elsewhere. White is the level top.",
		"The comparison gives 1 or 0, and where turns those into white and black.",
		written{
			Answer: "g = where(f >= T, top, 0)", Values: with(trying("T", 128, 90, 40000, 30)),
			Step: func(v values) ops.Step { return ops.Step{Op: "threshold", Params: params{"k": v["T"]}} },
			Slips: slips{
				slip("top*(f > T)", "A pixel at the level T must become white too, so use >=."),
				slip("f >= T", "A comparison gives 1 or 0, and the level 1 is almost black. White is top."),
				slip("top*(f < T)", "Black and white are exchanged."),
			},
		},
	}, {
		"Write **intensity-level slicing**: white where f lies **from A to B**, both included. The other pixels **keep their level**. White is the level top.",
		"Both conditions must hold, so they are joined with and.",
		written{Answer: "g = where(f >= A and f <= B, top, f)", Values: band, Slips: slips{
			slip("where(f > A and f < B, top, f)", "The levels A and B are included, so use >= and <=."),
			slip("where(f >= A and f <= B, top, 0)", "The other pixels must keep their level, so the last value is f."),
			slip("top + 0*f", "Every level is at least A or at most B. Both conditions must hold, so join them with and."),
		}},
	}, {
		"Write a **contrast stretch** that takes the level **A** to black and the level **B** to white, along a straight line. Clip the result to 0..top.",
		"(f − A)/(B − A) runs from 0 to 1 between A and B. The functions max and min then clip it.",
		written{Answer: "g = min(max(top*(f - A)/(B - A), 0), top)", Values: band, Allowed: []string{"clip"}, Slips: slips{
			slip("top*(f - A)/(B - A)", "The levels below A and above B leave the range. Clip them with max(…, 0) and min(…, top)."),
			slip("min(max(top*(f - A)/B, 0), top)", "The levels from A to B span B − A, so divide by that."),
			slip("min(max((f - A)/(B - A), 0), top)", "That gives 1 at the level B. Multiply by top."),
		}},
	}}
})

var gray = exercise("gray", "colour channels", "color-spaces/channels", func() []task {
	const split = "R = channel(f, 0)\nG = channel(f, 1)\nB = channel(f, 2)\n"
	const how = " The function channel(f, 0) gives red, and 1 and 2 give green and blue."
	return []task{{
		"Convert the colour picture f to **grey**, with the weights **0.299, 0.587 and 0.114** for red, green and blue." + how,
		"The weights sum to 1, so white stays white. Green has the most, because the eye is most sensitive to it.",
		written{Answer: split + "g = 0.299*R + 0.587*G + 0.114*B", Color: true, Step: fixed("gray", nil), Slips: slips{
			slip(split+"(R + G + B)/3", "That is the plain mean, which is the intensity of HSI. Use the three weights."),
			slip(split+"0.299*B + 0.587*G + 0.114*R", "Red and blue are exchanged. Red is channel 0."),
			slip(split+"(0.299*R + 0.587*G + 0.114*B)/3", "The weights already sum to 1, so do not divide by 3."),
		}},
	}, {
		"Write the **brightness** of the HSB model for the colour picture f, from 0 to top." + how,
		"Brightness is the largest of the three channels at each pixel.",
		written{Answer: split + "g = max(R, max(G, B))", Color: true, Slips: slips{
			slip(split+"(R + G + B)/3", "That is the intensity of HSI. The brightness of HSB is the largest channel."),
			slip("max(f)", "With one image, max gives the largest sample of the whole picture. Give it two channels to compare them at each pixel."),
		}},
	}, {
		"Write the **black ink K** of the CMYK model for the colour picture f, from 0 to top." + how,
		"K is the smallest of C, M and Y, and each of those is top minus a channel.",
		written{Answer: split + "g = top - max(R, max(G, B))", Color: true, Slips: slips{
			slip(split+"min(R, min(G, B))", "K is the smallest of the inks C, M and Y, not of R, G and B."),
			slip(split+"top - min(R, min(G, B))", "The smallest ink belongs to the largest channel, so use max."),
		}},
	}}
})

var combine = exercise("combine", "two pictures", "formula/sheet", func() []task {
	return []task{{
		"Write a **blend** of the pictures f and b with the weight **t**. It must give f where t = 0, and b where t = 1, along a straight line between them.",
		"The two weights sum to 1, so the levels stay in range.",
		written{Answer: "g = (1 - t)*f + t*b", Second: true, Values: with(trying("t", 0.25, 0.9, 0.6, 0)), Slips: slips{
			slip("t*f + (1 - t)*b", "The weights are exchanged: at t = 0 that gives b."),
			slip("f + t*b", "The weights must sum to 1, so f needs the weight 1 − t."),
			slip("1 - t*f + t*b", "The weight 1 − t needs brackets."),
		}},
	}, {
		"Write a formula that shows **where two pictures differ**: white where f and b are **more than T levels apart**, and black elsewhere. White is the level top.",
		"A difference can have either sign, so its absolute value is compared with T.",
		written{Answer: "g = where(abs(f - b) > T, top, 0)", Second: true, Values: with(trying("T", 20, 50, 9000, 5)), Slips: slips{
			slip("top*(f - b > T)", "That finds only the pixels where f is the brighter. Take the absolute value of the difference."),
			slip("top*(b - f > T)", "That finds only the pixels where b is the brighter. Take the absolute value of the difference."),
			slip("abs(f - b) > T", "A comparison gives 1 or 0, and the level 1 is almost black. White is top."),
			slip("top*(abs(f - b) >= T)", "Pixels that are exactly T levels apart must stay black, so use >."),
		}},
	}, {
		"Use the picture b as a **mask** for f: keep f where b is white, give black where b is black, and scale f in proportion between them. White is the level top.",
		"b/top runs from 0 to 1, and multiplies f pixel by pixel.",
		written{Answer: "g = f * b/top", Second: true, Slips: slips{
			slip("f*b", "Where b is white, that multiplies f by top. Scale b to 0..1 first."),
			slip("min(f, b)", "That keeps the darker of the two. A mask multiplies."),
		}},
	}}
})
