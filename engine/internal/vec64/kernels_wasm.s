//go:build go1.27

#include "textflag.h"

#define X     R0
#define Y     R1
#define DONE  R2
#define END_X R3

#define CONSTANT(value) F64Const $value; F64x2Splat
#define LOAD(r)         Get r; I32WrapI64; V128Load $0
#define ADVANCE(r, by)  Get r; I64Const $by; I64Add; Set r

// The instructions between EACH_PAIR and NEXT_PAIR run for each pair of numbers
// in x, if there is one, with that pair in V0.
#define EACH_PAIR \
	MOVD x_base+0(FP), X; \
	I64Load x_len+8(FP); I64Const $-2; I64And; Tee DONE; \
	I64Const $8; I64Mul; Get X; I64Add; Set END_X; \
	Get X; Get END_X; I64LtU; If; Loop; \
	LOAD(X); Set V0

#define NEXT_PAIR ADVANCE(X, 16); Get X; Get END_X; I64LtU; BrIf $0; End; End

// REPLACE_PAIR stores the vector on the stack as the new pair, and goes on.
#define REPLACE_PAIR Set V0; Get X; I32WrapI64; Get V0; V128Store $0, $0; NEXT_PAIR

#define NEXT_Y LOAD(Y); ADVANCE(Y, 16)

// COMBINE replaces x with x op y.
#define COMBINE(op) \
	MOVD y_base+24(FP), Y; \
	EACH_PAIR; Get V0; NEXT_Y; op; REPLACE_PAIR

TEXT ·squaredDistanceSIMD(SB), NOSPLIT, $0-72
	MOVD y_base+24(FP), Y
	F64Load center+48(FP); F64x2Splat; Set V1
	F64Load plus+56(FP); F64x2Splat; Set V2
	EACH_PAIR
		NEXT_Y; Get V1; F64x2Sub; Tee V0; Get V0; F64x2Mul; Get V2; F64x2Add
	REPLACE_PAIR
	MOVD DONE, ret+64(FP)
	RET

TEXT ·affineSIMD(SB), NOSPLIT, $0-48
	F64Load k+24(FP); F64x2Splat; Set V1
	F64Load b+32(FP); F64x2Splat; Set V2
	EACH_PAIR
		Get V0; Get V1; F64x2Mul; Get V2; F64x2Add
	REPLACE_PAIR
	MOVD DONE, ret+40(FP)
	RET

TEXT ·addSIMD(SB), NOSPLIT, $0-56
	COMBINE(F64x2Add)
	MOVD DONE, ret+48(FP)
	RET

TEXT ·mulSIMD(SB), NOSPLIT, $0-56
	COMBINE(F64x2Mul)
	MOVD DONE, ret+48(FP)
	RET

TEXT ·divSIMD(SB), NOSPLIT, $0-56
	COMBINE(F64x2Div)
	MOVD DONE, ret+48(FP)
	RET

#define ONE V1

TEXT ·oneOverOnePlusSIMD(SB), NOSPLIT, $0-32
	CONSTANT(1.0); Set ONE
	EACH_PAIR
		Get ONE; Get ONE; Get V0; F64x2Add; F64x2Div
	REPLACE_PAIR
	MOVD DONE, ret+24(FP)
	RET

TEXT ·sqrtSIMD(SB), NOSPLIT, $0-32
	EACH_PAIR
		Get V0; F64x2Sqrt
	REPLACE_PAIR
	MOVD DONE, ret+24(FP)
	RET

TEXT ·withinSIMD(SB), NOSPLIT, $0-40
	CONSTANT(1.0); Set ONE
	F64Load limit+24(FP); F64x2Splat; Set V2
	EACH_PAIR
		Get V0; F64x2Abs; Get V2; F64x2Le; Get ONE; V128And
	REPLACE_PAIR
	MOVD DONE, ret+32(FP)
	RET

// TERM is a step of Horner's rule in V0.
#define TERM(coefficient) Get V0; F64x2Mul; Get coefficient; F64x2Add

// e^x = 2^n·e^r, with n the whole number nearest to x/ln 2, and a Taylor series
// for the rest r. Adding ROUNDER leaves n + 1023 in a number's lowest bits,
// from where a shift makes it the exponent of 2^n.
#define ROUNDER V2

TEXT ·expSIMD(SB), NOSPLIT, $0-32
	CONSTANT(1.0); Set ONE
	CONSTANT(6755399441056767.0); Set ROUNDER // 1.5·2⁵² + 1023
	CONSTANT(-700.0); Set V3
	CONSTANT(700.0); Set V4
	CONSTANT(1.4426950408889634); Set V5 // 1/ln 2
	CONSTANT(0.6931471805599453); Set V6 // ln 2
	CONSTANT(0.5); Set V7                // 1/2!, and so on to 1/8!
	CONSTANT(0.16666666666666666); Set V8
	CONSTANT(0.041666666666666664); Set V9
	CONSTANT(0.008333333333333333); Set V10
	CONSTANT(0.001388888888888889); Set V11
	CONSTANT(0.0001984126984126984); Set V12
	CONSTANT(0.0000248015873015873); Set V13
	EACH_PAIR
		Get V0; Get V3; F64x2Pmax; Get V4; F64x2Pmin; Tee V0
		Get V5; F64x2Mul; Get ROUNDER; F64x2Add; Set V14
		Get V0; Get V14; Get ROUNDER; F64x2Sub; Get V6; F64x2Mul; F64x2Sub; Set V0
		Get V13; TERM(V12); TERM(V11); TERM(V10); TERM(V9); TERM(V8); TERM(V7); TERM(ONE); TERM(ONE)
		Get V14; I32Const $52; I64x2Shl; F64x2Mul
	REPLACE_PAIR
	MOVD DONE, ret+24(FP)
	RET

// With x = 2^n·m and m between √½ and √2, ln x = n·ln 2 + 2(s + s³/3 + s⁵/5 + …),
// where s = (m − 1)/(m + 1).
#define INFINITY V2
#define BIASED_N V12 // n + 1023, as an integer
#define S        V13
#define INPUT    V14

TEXT ·logSIMD(SB), NOSPLIT, $0-32
	CONSTANT(1.0); Set ONE
	V128Const $0x7ff0000000000000, $0x7ff0000000000000; Set INFINITY
	Get ONE; CONSTANT(0.7071067811865476); I64x2Sub; Set V3
	CONSTANT(4503599627370496.0); Set V4 // 2⁵², whose lowest bits hold an integer
	CONSTANT(4503599627371519.0); Set V5 // 2⁵² + 1023
	CONSTANT(0.6931471805599453); Set V6 // ln 2
	CONSTANT(0.3333333333333333); Set V7 // 1/3, 1/5, and so on to 1/11
	CONSTANT(0.2); Set V8
	CONSTANT(0.14285714285714285); Set V9
	CONSTANT(0.1111111111111111); Set V10
	CONSTANT(0.09090909090909091); Set V11
	EACH_PAIR
		Get V0; Tee INPUT; Get V3; I64x2Add; I32Const $52; I64x2ShrU; Set BIASED_N
		Get INPUT; Get BIASED_N; I32Const $52; I64x2Shl; I64x2Sub; Get ONE; I64x2Add; Tee V0 // m
		Get ONE; F64x2Sub; Get V0; Get ONE; F64x2Add; F64x2Div; Tee S
		Get S; F64x2Mul; Set V0
		Get V11; TERM(V10); TERM(V9); TERM(V8); TERM(V7); TERM(ONE)
		Get S; Get S; F64x2Add; F64x2Mul
		Get BIASED_N; Get V4; V128Or; Get V5; F64x2Sub; Get V6; F64x2Mul; F64x2Add

		// ln ∞ = ∞ and ln 0 = −∞.
		Get INPUT; Get INFINITY; F64x2Eq; Get INFINITY; V128And; F64x2Add
		Get INPUT; V128Const $0, $0; F64x2Eq; Get INFINITY; V128And; F64x2Sub
	REPLACE_PAIR
	MOVD DONE, ret+24(FP)
	RET

TEXT ·narrowSIMD(SB), NOSPLIT, $0-64
	MOVD y_base+24(FP), Y
	F64Load negligible+48(FP); F64x2Splat; Set V2
	EACH_PAIR
		Get Y; I32WrapI64
		Get V0; Get V0; F64x2Abs; Get V2; F64x2Lt; V128Andnot
		F32x4DemoteF64x2Zero; I64x2ExtractLane $0; I64Store $0
		ADVANCE(Y, 8)
	NEXT_PAIR
	MOVD DONE, ret+56(FP)
	RET

TEXT ·widenSIMD(SB), NOSPLIT, $0-56
	MOVD y_base+24(FP), Y
	EACH_PAIR
		Get Y; I32WrapI64; I64Load $0; I64x2Splat; F64x2PromoteLowF32x4
		ADVANCE(Y, 8)
	REPLACE_PAIR
	MOVD DONE, ret+48(FP)
	RET

TEXT ·subSIMD(SB), NOSPLIT, $0-56
	COMBINE(F64x2Sub)
	MOVD DONE, ret+48(FP)
	RET

TEXT ·minSIMD(SB), NOSPLIT, $0-56
	COMBINE(F64x2Min)
	MOVD DONE, ret+48(FP)
	RET

TEXT ·maxSIMD(SB), NOSPLIT, $0-56
	COMBINE(F64x2Max)
	MOVD DONE, ret+48(FP)
	RET

// COMPARE replaces x with 1 where x op y holds, and with 0 elsewhere.
#define COMPARE(op) \
	CONSTANT(1.0); Set ONE; \
	MOVD y_base+24(FP), Y; \
	EACH_PAIR; Get V0; NEXT_Y; op; Get ONE; V128And; REPLACE_PAIR

TEXT ·lessSIMD(SB), NOSPLIT, $0-56
	COMPARE(F64x2Lt)
	MOVD DONE, ret+48(FP)
	RET

TEXT ·atMostSIMD(SB), NOSPLIT, $0-56
	COMPARE(F64x2Le)
	MOVD DONE, ret+48(FP)
	RET

TEXT ·equalSIMD(SB), NOSPLIT, $0-56
	COMPARE(F64x2Eq)
	MOVD DONE, ret+48(FP)
	RET

TEXT ·absSIMD(SB), NOSPLIT, $0-32
	EACH_PAIR
		Get V0; F64x2Abs
	REPLACE_PAIR
	MOVD DONE, ret+24(FP)
	RET

TEXT ·floorSIMD(SB), NOSPLIT, $0-32
	EACH_PAIR
		Get V0; F64x2Floor
	REPLACE_PAIR
	MOVD DONE, ret+24(FP)
	RET

#define Z R4

TEXT ·pickSIMD(SB), NOSPLIT, $0-80
	MOVD y_base+24(FP), Y
	MOVD z_base+48(FP), Z
	EACH_PAIR
		NEXT_Y; LOAD(Z); ADVANCE(Z, 16)
		Get V0; V128Const $0, $0; F64x2Ne; V128Bitselect
	REPLACE_PAIR
	MOVD DONE, ret+72(FP)
	RET
