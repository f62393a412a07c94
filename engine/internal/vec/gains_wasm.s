//go:build go1.27

#include "textflag.h"
#include "macros_wasm.h"

// Fills the lanes of v with a float32 argument.
#define ARGUMENT(v, at) F32Load at; F32x4Splat; Set v

// R0 runs over dst, and R1 over src.
#define FOR_EACH \
	MOVD dst_base+0(FP), R0; \
	MOVD src_base+24(FP), R1; \
	END_OF(R2, R0, dst_len+8(FP), 4); \
	WHILE_BELOW(R0, R2)

#define NEXT ADVANCE(R0, 16); ADVANCE(R1, 16); END_WHILE

// Pushes (src + V8)·V9.
#define SCALED LOAD(R1, 0); Get V8; F32x4Add; Get V9; F32x4Mul

// func butterworthSIMD(dst, src []float32, shift, scale, k1, k2 float32, order, bit int)
TEXT ·butterworthSIMD(SB), NOSPLIT, $0-80
	MOVD order+64(FP), R3
	MOVD bit+72(FP), R5
	MOVD $0, R6
	ARGUMENT(V8, shift+48(FP))
	ARGUMENT(V9, scale+52(FP))
	ARGUMENT(V10, k1+56(FP))
	ARGUMENT(V11, k2+60(FP))
	FLOATS(1.0); Set V12
	FLOATS(1e20); Set V13 // tallest
	FOR_EACH
		SCALED; Tee V0 // q
		Set V1         // its power
		MOVD R5, R4
		WHILE_BELOW(R6, R4)
			Get V1; Get V1; F32x4Mul; Set V1
			Get R3; Get R4; I64And; I32WrapI64; If
				Get V1; Get V0; F32x4Mul; Set V1
			End
			Get R4; I64Const $1; I64ShrU; Set R4
		END_WHILE
		AT(R0)
		Get V10; Get V11
		Get V12; Get V1; Get V13; F32x4Pmin; F32x4Add
		F32x4Div; F32x4Add; STORE(0)
	NEXT
	RET

// A step of Horner's rule in V2.
#define TERM(coefficient) Get V2; F32x4Mul; Get coefficient; F32x4Add

// e^−q = 2^−n·e^r, with n the whole number nearest to q/ln 2, and a Taylor series
// for the rest r. Adding V14 leaves n in a number's lowest bits.
//
// func bellSIMD(dst, src []float32, shift, scale, k1, k2 float32)
TEXT ·bellSIMD(SB), NOSPLIT, $0-64
	ARGUMENT(V8, shift+48(FP))
	ARGUMENT(V9, scale+52(FP))
	ARGUMENT(V10, k1+56(FP))
	ARGUMENT(V11, k2+60(FP))
	FLOATS(1.0); Set V12
	FLOATS(46.0); Set V13       // bellEnd
	FLOATS(12582912.0); Set V14 // 1.5·2²³
	FLOATS(0.5); Set V3         // 1/2!, and so on to 1/6!
	FLOATS(0.16666667); Set V4
	FLOATS(0.041666667); Set V5
	FLOATS(0.0083333333); Set V6
	FLOATS(0.0013888889); Set V7
	FOR_EACH
		SCALED; Get V13; F32x4Pmin; Tee V0
		FLOATS(1.44269504); F32x4Mul; Get V14; F32x4Add; Tee V1
		Get V14; F32x4Sub; FLOATS(0.69314718); F32x4Mul; Get V0; F32x4Sub; Set V2
		AT(R0)
		Get V7; TERM(V6); TERM(V5); TERM(V4); TERM(V3); TERM(V12); TERM(V12)
		Get V1; I32Const $23; I32x4Shl; I32x4Sub
		Get V0; Get V13; F32x4Lt; V128And
		Get V11; F32x4Mul; Get V10; F32x4Add; STORE(0)
	NEXT
	RET

// func betweenSIMD(dst, src []float32, low, high, inside, outside float32)
TEXT ·betweenSIMD(SB), NOSPLIT, $0-64
	ARGUMENT(V8, low+48(FP))
	ARGUMENT(V9, high+52(FP))
	ARGUMENT(V10, inside+56(FP))
	ARGUMENT(V11, outside+60(FP))
	FOR_EACH
		AT(R0); Get V10; Get V11
		LOAD(R1, 0); Tee V0; Get V8; F32x4Ge; Get V0; Get V9; F32x4Le; V128And
		V128Bitselect; STORE(0)
	NEXT
	RET

// func squareOverSIMD(dst, src []float32, above, below float32)
TEXT ·squareOverSIMD(SB), NOSPLIT, $0-56
	ARGUMENT(V8, above+48(FP))
	ARGUMENT(V9, below+52(FP))
	FOR_EACH
		AT(R0)
		LOAD(R1, 0); Tee V0; Get V8; F32x4Add; Tee V1; Get V1; F32x4Mul
		Get V0; Get V9; F32x4Add; F32x4Div; STORE(0)
	NEXT
	RET

// func geometricMeanSIMD(dst, src, other []float32, plusA, plusB float32)
TEXT ·geometricMeanSIMD(SB), NOSPLIT, $0-80
	MOVD other_base+48(FP), R3
	ARGUMENT(V8, plusA+72(FP))
	ARGUMENT(V9, plusB+76(FP))
	FOR_EACH
		AT(R0)
		LOAD(R1, 0); Get V8; F32x4Add
		LOAD(R3, 0); Get V9; F32x4Add
		F32x4Mul; F32x4Sqrt; STORE(0)
		ADVANCE(R3, 16)
	NEXT
	RET

// func affineSIMD(dst, src []float32, shift, scale, plus float32)
TEXT ·affineSIMD(SB), NOSPLIT, $0-60
	ARGUMENT(V8, shift+48(FP))
	ARGUMENT(V9, scale+52(FP))
	ARGUMENT(V10, plus+56(FP))
	FOR_EACH
		AT(R0); SCALED; Get V10; F32x4Add; STORE(0)
	NEXT
	RET
