//go:build go1.27

#include "textflag.h"
#include "macros_wasm.h"

#define DOUBLES(c) F64Const $(c); F64x2Splat

// func boundSIMD(x []float64, low, high float64)
TEXT ·boundSIMD(SB), NOSPLIT, $0-40
	MOVD x_base+0(FP), R0
	END_OF(R1, R0, x_len+8(FP), 8)
	F64Load low+24(FP); F64x2Splat; Set V0
	F64Load high+32(FP); F64x2Splat; Set V1
	WHILE_BELOW(R0, R1)
		AT(R0); Get V0; LOAD(R0, 0); F64x2Pmax; Get V1; F64x2Pmin; STORE(0)
		ADVANCE(R0, 16)
	END_WHILE
	RET

// A step of Horner's rule in r².
#define SINE_TERM(coefficient) Get V2; F64x2Mul; Get coefficient; F64x2Add

// func sinPiSIMD(x []float64)
//
// With n the whole number nearest to x, sin πx = ±sin πr for r = x − n, which
// a Taylor series gives. The sign is that of (−1)ⁿ = 1 − 4·(n/2 − ⌊n/2⌋).
TEXT ·sinPiSIMD(SB), NOSPLIT, $0-24
	MOVD x_base+0(FP), R0
	END_OF(R1, R0, x_len+8(FP), 8)
	DOUBLES(0.5); Set V3
	DOUBLES(1.0); Set V4
	DOUBLES(4.0); Set V5
	DOUBLES(3.141592653589793); Set V8 // π, −π³/3!, π⁵/5!, …
	DOUBLES(-5.167712780049969); Set V9
	DOUBLES(2.550164039877345); Set V10
	DOUBLES(-0.5992645293207919); Set V11
	DOUBLES(0.08214588661112819); Set V12
	DOUBLES(-0.007370430945714348); Set V13
	DOUBLES(0.00046630280576761234); Set V14
	DOUBLES(-2.1915353447830204e-05); Set V15
	WHILE_BELOW(R0, R1)
		LOAD(R0, 0); Tee V0; Get V0; F64x2Nearest; Tee V1; F64x2Sub; Tee V0 // r
		Get V0; F64x2Mul; Set V2
		AT(R0)
		Get V15; SINE_TERM(V14); SINE_TERM(V13); SINE_TERM(V12); SINE_TERM(V11); SINE_TERM(V10); SINE_TERM(V9); SINE_TERM(V8)
		Get V0; F64x2Mul
		Get V4; Get V1; Get V3; F64x2Mul; Tee V1; Get V1; F64x2Floor; F64x2Sub; Get V5; F64x2Mul; F64x2Sub
		F64x2Mul; STORE(0)
		ADVANCE(R0, 16)
	END_WHILE
	RET

// The bilateral kernels work on a block of pixels that starts at byte R1 of the
// row. The last block is moved back to end with dst. R5 runs over the neighbours
// from R3 to R4, and R6 points at the neighbour's samples for this block.
#define FOR_EACH_BLOCK(bytes) \
	MOVD dst_base+0(FP), R0; \
	MOVD $0, R1; \
	MOVD dst_len+8(FP), R2; SCALE(R2, 4); \
	MOVD neighbors_base+24(FP), R3; \
	END_OF(R4, R3, neighbors_len+32(FP), 32); \
	MOVD center_base+48(FP), R8; \
	Get R2; I64Const $(bytes); I64Sub; Set R7; \
	F32Load scale+72(FP); F32x4Splat; Set V10; \
	WHILE_BELOW(R1, R2); \
	Get R1; Get R7; Get R1; Get R7; I64LtS; Select; Set R1

// V11 holds the neighbour's Weight.
#define FOR_EACH_NEIGHBOR \
	MOVD R3, R5; \
	WHILE_BELOW(R5, R4); \
	I64Load 0(R5); Get R1; I64Add; Set R6; \
	F64Load 24(R5); F32DemoteF64; F32x4Splat; Set V11

#define NEXT_NEIGHBOR ADVANCE(R5, 32); END_WHILE

// Adding this leaves n + 127 in the lowest bits, for the nearest whole number n.
#define ROUNDER FLOATS(12583039.0)

#define POLYNOMIAL \
	FLOATS(0.69312419); Set V12; \
	FLOATS(0.24024099); Set V13; \
	FLOATS(0.05590644); Set V14; \
	FLOATS(0.00958286); Set V15

// Pops a distance d, and sets V9 to the weight 2^x for x = Weight − (scale·d)².
// That is 2ⁿ·2^r, with a minimax polynomial for r = x − n.
#define WEIGH \
	Get V10; F32x4Mul; Set V8; \
	Get V11; Get V8; Get V8; F32x4Mul; F32x4Sub; FLOATS(-60.0); F32x4Pmax; Tee V8; \
	Get V8; ROUNDER; F32x4Add; Tee V9; ROUNDER; F32x4Sub; F32x4Sub; Set V8; \
	Get V15; Get V8; F32x4Mul; Get V14; F32x4Add; \
	Get V8; F32x4Mul; Get V13; F32x4Add; \
	Get V8; F32x4Mul; Get V12; F32x4Add; \
	Get V8; F32x4Mul; FLOATS(1.0); F32x4Add; \
	Get V9; I32Const $23; I32x4Shl; F32x4Mul; Set V9

#define PULL(pull, difference) Get pull; Get difference; Get V9; F32x4Mul; F32x4Add; Set pull
#define COUNT(total) Get total; Get V9; F32x4Add; Set total

// func bilateralGraySIMD(dst []float32, neighbors []Term, center []float32, scale float32)
TEXT ·bilateralGraySIMD(SB), NOSPLIT, $0-76
	POLYNOMIAL
	FOR_EACH_BLOCK(32)
		SUM(R6, R8, R1); LOAD(R6, 0); Set V0; LOAD(R6, 16); Set V1
		ZEROS; Tee V2; Set V3
		FLOATS(1.0); Tee V4; Set V5
		FOR_EACH_NEIGHBOR
			LOAD(R6, 0); Get V0; F32x4Sub; Tee V6; WEIGH; PULL(V2, V6); COUNT(V4)
			LOAD(R6, 16); Get V1; F32x4Sub; Tee V6; WEIGH; PULL(V3, V6); COUNT(V5)
		NEXT_NEIGHBOR
		AT_INDEX(R0, R1); Get V0; Get V2; Get V4; F32x4Div; F32x4Add; STORE(0)
		AT_INDEX(R0, R1); Get V1; Get V3; Get V5; F32x4Div; F32x4Add; STORE(16)
		ADVANCE(R1, 32)
	END_WHILE
	RET

// Sets a register to the neighbour at R6 less the centre at R9, in the channel
// that lies offset bytes on, and pushes its magnitude.
#define DIFFER(to, offset) AT_INDEX(R6, offset); V128Load $0; AT_INDEX(R9, offset); V128Load $0; F32x4Sub; Tee to; F32x4Abs

// Stores a channel's mean at R6, and moves R6 on to the next channel.
#define MEAN(pull, offset) \
	AT(R6); AT_INDEX(R9, offset); V128Load $0; Get pull; Get V3; F32x4Div; F32x4Add; STORE(0); \
	SUM(R6, R6, R13)

// func bilateralColorSIMD(dst []float32, neighbors []Term, center []float32, scale float32, dstStride, srcStride int)
TEXT ·bilateralColorSIMD(SB), NOSPLIT, $0-96
	POLYNOMIAL
	MOVD $0, R10
	MOVD srcStride+88(FP), R11; SCALE(R11, 4)
	SUM(R12, R11, R11)
	MOVD dstStride+80(FP), R13; SCALE(R13, 4)
	FOR_EACH_BLOCK(16)
		SUM(R9, R8, R1)
		ZEROS; Tee V0; Tee V1; Set V2
		FLOATS(1.0); Set V3
		FOR_EACH_NEIGHBOR
			DIFFER(V4, R10); DIFFER(V5, R11); F32x4Add; DIFFER(V6, R12); F32x4Add
			WEIGH; PULL(V0, V4); PULL(V1, V5); PULL(V2, V6); COUNT(V3)
		NEXT_NEIGHBOR
		SUM(R6, R0, R1); MEAN(V0, R10); MEAN(V1, R11); MEAN(V2, R12)
		ADVANCE(R1, 16)
	END_WHILE
	RET
