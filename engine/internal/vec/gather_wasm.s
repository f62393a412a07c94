//go:build go1.27

#include "textflag.h"
#include "macros_wasm.h"

// Folds four runs at a time into V0, one per lane. R4–R7 run over them, and R3
// is a run's length in bytes.
#define FOR_EACH_FOLD(op) \
	MOVD dst_base+0(FP), R0; \
	END_OF(R1, R0, dst_len+8(FP), 4); \
	MOVD src_base+24(FP), R4; \
	MOVD n+48(FP), R3; SCALE(R3, 4); \
	WHILE_BELOW(R0, R1); \
	SUM(R5, R4, R3); SUM(R6, R5, R3); SUM(R7, R6, R3); \
	GATHER(R4, R5, R6, R7, 0); Set V0; \
	MOVD R5, R2; ADVANCE(R2, -4); \
	WHILE_BELOW(R4, R2); \
	Get V0; GATHER(R4, R5, R6, R7, 4); op; Set V0; \
	ADVANCE(R4, 4); ADVANCE(R5, 4); ADVANCE(R6, 4); ADVANCE(R7, 4); \
	END_WHILE

#define NEXT_FOLD ADVANCE(R0, 16); MOVD R7, R4; ADVANCE(R4, 4); END_WHILE

// func foldSumSIMD(dst, src []float32, n int, scale float32)
TEXT ·foldSumSIMD(SB), NOSPLIT, $0-60
	F32Load scale+56(FP); F32x4Splat; Set V1
	FOR_EACH_FOLD(F32x4Add)
		AT(R0); Get V0; Get V1; F32x4Mul; STORE(0)
	NEXT_FOLD
	RET

// func foldMaxSIMD(dst, src []float32, n int)
TEXT ·foldMaxSIMD(SB), NOSPLIT, $0-56
	FOR_EACH_FOLD(F32x4Pmax)
		AT(R0); Get V0; STORE(0)
	NEXT_FOLD
	RET

// Writes the samples of four rows, from R4 down, at R0+offset, and leaves R4 on
// the row after them.
#define COPY_FOUR(offset) \
	SUM(R5, R4, R3); SUM(R6, R5, R3); SUM(R7, R6, R3); \
	AT(R0); GATHER(R4, R5, R6, R7, 0); STORE(offset); \
	SUM(R4, R7, R3)

// func transposeBandSIMD(dst []float32, dstStride int, src []float32, srcStride, cols int)
TEXT ·transposeBandSIMD(SB), NOSPLIT, $0-72
	MOVD dst_base+0(FP), R0
	MOVD dstStride+24(FP), R1; SCALE(R1, 4)
	MOVD src_base+32(FP), R2
	MOVD srcStride+56(FP), R3; SCALE(R3, 4)
	END_OF(R8, R2, cols+64(FP), 4)
	WHILE_BELOW(R2, R8)
		MOVD R2, R4
		COPY_FOUR(0)
		COPY_FOUR(16)
		SUM(R0, R0, R1); ADVANCE(R2, 4)
	END_WHILE
	RET

// func repeatSIMD(dst, src []float32, n int)
TEXT ·repeatSIMD(SB), NOSPLIT, $0-56
	MOVD dst_base+0(FP), R0
	MOVD src_base+24(FP), R1
	END_OF(R2, R1, src_len+32(FP), 4)
	MOVD n+48(FP), R3; SCALE(R3, 4)
	WHILE_BELOW(R1, R2)
		AT(R1); I32Load $0; I32x4Splat; Set V0
		SUM(R4, R0, R3)
		WHILE_BELOW(R0, R4)
			AT(R0); Get V0; STORE(0)
			ADVANCE(R0, 16)
		END_WHILE
		MOVD R4, R0; ADVANCE(R1, 4)
	END_WHILE
	RET
