//go:build go1.27

#include "textflag.h"
#include "macros_wasm.h"

// Pushes the entries of the table whose address is in each lane of a register,
// at the offsets in V0.
#define ENTRIES(table) \
	Get V0; Get table; I32x4Add; Tee V1; I32x4ExtractLane LANE(0); I32Load $0; I32x4Splat; \
	Get V1; I32x4ExtractLane LANE(1); I32Load $0; I32x4ReplaceLane LANE(1); \
	Get V1; I32x4ExtractLane LANE(2); I32Load $0; I32x4ReplaceLane LANE(2); \
	Get V1; I32x4ExtractLane LANE(3); I32Load $0; I32x4ReplaceLane LANE(3)

// Pushes left + V2·(right − left).
#define ACROSS(left, right) \
	ENTRIES(left); Tee V3; \
	ENTRIES(right); Get V3; F32x4Sub; Get V2; F32x4Mul; F32x4Add

// func blendTablesSIMD(dst []float32, levels []int32, across, upperLeft, upperRight, lowerLeft, lowerRight []float32, down float32)
TEXT ·blendTablesSIMD(SB), NOSPLIT, $0-172
	MOVD dst_base+0(FP), R0
	MOVD levels_base+24(FP), R1
	MOVD across_base+48(FP), R2
	END_OF(R3, R0, dst_len+8(FP), 4)
	I32Load upperLeft_base+72(FP); I32x4Splat; Set V8
	I32Load upperRight_base+96(FP); I32x4Splat; Set V9
	I32Load lowerLeft_base+120(FP); I32x4Splat; Set V10
	I32Load lowerRight_base+144(FP); I32x4Splat; Set V11
	I32Load upperLeft_len+80(FP); I32Const $1; I32Sub; I32x4Splat; Set V12
	F32Load down+168(FP); F32x4Splat; Set V13
	WHILE_BELOW(R0, R3)
		LOAD(R1, 0); Get V12; I32x4MinU; I32Const $2; I32x4Shl; Set V0
		LOAD(R2, 0); Set V2
		AT(R0)
		ACROSS(V8, V9); Tee V4
		ACROSS(V10, V11); Get V4; F32x4Sub; Get V13; F32x4Mul; F32x4Add
		STORE(0)
		ADVANCE(R0, 16); ADVANCE(R1, 16); ADVANCE(R2, 16)
	END_WHILE
	RET
