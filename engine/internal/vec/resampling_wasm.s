//go:build go1.27

#include "textflag.h"
#include "macros_wasm.h"

// Pushes the sample whose offset from R2 is the i-th at R7.
#define TAP(i) AT(R2); AT(R7); I32Load $(4*i); I32Add; I32Load $0

// func tapsSIMD(dst, src []float32, offsets []int32, weights []float32, stride int)
TEXT ·tapsSIMD(SB), NOSPLIT, $0-104
	MOVD dst_base+0(FP), R0
	END_OF(R1, R0, dst_len+8(FP), 4)
	MOVD src_base+24(FP), R2
	MOVD offsets_base+48(FP), R3
	END_OF(R4, R3, offsets_len+56(FP), 4)
	MOVD weights_base+72(FP), R5; DIFFERENCE(R5, R5, R3)
	MOVD stride+96(FP), R6; SCALE(R6, 4)
	WHILE_BELOW(R0, R1)
		ZEROS; Set V0
		MOVD R3, R7
		WHILE_BELOW(R7, R4)
			TAP(0); I32x4Splat
			TAP(1); I32x4ReplaceLane LANE(1)
			TAP(2); I32x4ReplaceLane LANE(2)
			TAP(3); I32x4ReplaceLane LANE(3)
			AT_INDEX(R7, R5); V128Load $0; F32x4Mul; Get V0; F32x4Add; Set V0
			SUM(R7, R7, R6)
		END_WHILE
		AT(R0); Get V0; STORE(0)
		ADVANCE(R0, 16); ADVANCE(R3, 16)
	END_WHILE
	RET

// R0 runs over dst, and (R3, R4) along the path. R7 is a row's length in bytes,
// and R8 points at the sample at or before the point.
#define FOR_EACH_POINT \
	MOVD dst_base+0(FP), R0; \
	END_OF(R1, R0, dst_len+8(FP), 4); \
	MOVD src_base+24(FP), R2; \
	MOVD p_X+48(FP), R3; \
	MOVD p_Y+56(FP), R4; \
	MOVD p_DX+64(FP), R5; \
	MOVD p_DY+72(FP), R6; \
	MOVD p_Cols+80(FP), R7; SCALE(R7, 4); \
	WHILE_BELOW(R0, R1); \
	Get R3; I64Const $32; I64ShrU; Get R7; I64Mul; \
	Get R4; I64Const $32; I64ShrU; I64Const $2; I64Shl; I64Add; Get R2; I64Add; Set R8

#define NEXT_POINT SUM(R3, R3, R5); SUM(R4, R4, R6); ADVANCE(R0, 4); END_WHILE

// Pushes a position's fraction: its first 23 bits under the exponent of 1, less 1.
#define FRACTION(r) AT(r); I32Const $9; I32ShrU; I32Const $0x3f800000; I32Or; F32ReinterpretI32; F32Const $(1.0); F32Sub

// func pickSIMD(dst, src []float32, p Path)
TEXT ·pickSIMD(SB), NOSPLIT, $0-88
	FOR_EACH_POINT
		AT(R0); AT(R8); I32Load $0; I32Store $0
	NEXT_POINT
	RET

// Sets a register to the value F0 of the way between the two samples at R8.
#define BETWEEN(to) AT(R8); F32Load $0; Tee to; AT(R8); F32Load $4; Get to; F32Sub; Get F0; F32Mul; F32Add; Set to

// func bilinearSIMD(dst, src []float32, p Path)
TEXT ·bilinearSIMD(SB), NOSPLIT, $0-88
	FOR_EACH_POINT
		FRACTION(R4); Set F0
		BETWEEN(F1); SUM(R8, R8, R7); BETWEEN(F2)
		AT(R0); Get F1; Get F2; Get F1; F32Sub; FRACTION(R3); F32Mul; F32Add; F32Store $0
	NEXT_POINT
	RET

// Pushes the four cubics of V4–V7 at a position's fraction.
#define WEIGHTS(r) \
	FRACTION(r); F32x4Splat; Tee V0; Get V4; F32x4Mul; Get V5; F32x4Add; \
	Get V0; F32x4Mul; Get V6; F32x4Add; Get V0; F32x4Mul; Get V7; F32x4Add

// Pushes the row at R8 times lane i of V1, and moves R8 down.
#define WEIGHED_ROW(i) LOAD(R8, 0); Get V1; I32x4ExtractLane LANE(i); I32x4Splat; F32x4Mul; SUM(R8, R8, R7)

#define FLOAT_IN(v, i) Get v; I32x4ExtractLane LANE(i); F32ReinterpretI32

// func bicubicSIMD(dst, src []float32, p Path, c *Cubics)
TEXT ·bicubicSIMD(SB), NOSPLIT, $0-96
	MOVD c+88(FP), R9
	LOAD(R9, 0); Set V4; LOAD(R9, 16); Set V5; LOAD(R9, 32); Set V6; LOAD(R9, 48); Set V7
	FOR_EACH_POINT
		WEIGHTS(R3); Set V1
		WEIGHED_ROW(0); WEIGHED_ROW(1); F32x4Add; WEIGHED_ROW(2); F32x4Add; WEIGHED_ROW(3); F32x4Add
		WEIGHTS(R4); F32x4Mul; Set V2
		AT(R0); FLOAT_IN(V2, 0); FLOAT_IN(V2, 1); F32Add; FLOAT_IN(V2, 2); FLOAT_IN(V2, 3); F32Add; F32Add; F32Store $0
	NEXT_POINT
	RET
