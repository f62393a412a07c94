//go:build go1.27

#include "textflag.h"
#include "macros_wasm.h"

// Pushes the sum of the four float64 in V0 and V1.
#define GRAND_TOTAL Get V0; Get V1; F64x2Add; Tee V0; F64x2ExtractLane LANE(0); Get V0; F64x2ExtractLane LANE(1); F64Add

// func totalSIMD(src []float32) float64
TEXT ·totalSIMD(SB), NOSPLIT, $0-32
	MOVD src_base+0(FP), R0
	END_OF(R1, R0, src_len+8(FP), 4)
	ZEROS; Tee V0; Set V1
	WHILE_BELOW(R0, R1)
		Get V0; LOAD_WIDE(R0, 0); F64x2Add; Set V0
		Get V1; LOAD_WIDE(R0, 8); F64x2Add; Set V1
		ADVANCE(R0, 16)
	END_WHILE
	Get SP; GRAND_TOTAL; F64Store ret+24(FP)
	RET

#define ADD_SQUARE(sum, offset) \
	Get sum; LOAD_WIDE(R0, offset); LOAD_WIDE(R2, offset); F64x2Sub; Tee V2; Get V2; F64x2Mul; F64x2Add; Set sum

// func squaredErrorSIMD(a, b []float32) float64
TEXT ·squaredErrorSIMD(SB), NOSPLIT, $0-56
	MOVD a_base+0(FP), R0
	END_OF(R1, R0, a_len+8(FP), 4)
	MOVD b_base+24(FP), R2
	ZEROS; Tee V0; Set V1
	WHILE_BELOW(R0, R1)
		ADD_SQUARE(V0, 0)
		ADD_SQUARE(V1, 8)
		ADVANCE(R0, 16); ADVANCE(R2, 16)
	END_WHILE
	Get SP; GRAND_TOTAL; F64Store ret+48(FP)
	RET
