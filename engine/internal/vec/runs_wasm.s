//go:build go1.27

#include "textflag.h"
#include "macros_wasm.h"

// Pushes four bits, shifted left: which samples at R1+offset exceed V0.
#define NIBBLE(offset, shift) LOAD(R1, offset); Get V0; F32x4Gt; I32x4Bitmask; I32Const $(shift); I32Shl

// func aboveSIMD(dst []uint64, src []float32, t float32)
TEXT ·aboveSIMD(SB), NOSPLIT, $0-52
	MOVD dst_base+0(FP), R0
	MOVD src_base+24(FP), R1
	END_OF(R2, R0, dst_len+8(FP), 8)
	F32Load t+48(FP); F32x4Splat; Set V0
	WHILE_BELOW(R0, R2)
		AT(R0)
		NIBBLE(0, 0); NIBBLE(16, 4); I32Or; NIBBLE(32, 8); I32Or; NIBBLE(48, 12); I32Or
		I32Store16 $0
		ADVANCE(R0, 2); ADVANCE(R1, 64)
	END_WHILE
	RET

// func stepSIMD(dst, src []float32, t, low, high float32)
TEXT ·stepSIMD(SB), NOSPLIT, $0-60
	MOVD dst_base+0(FP), R0
	MOVD src_base+24(FP), R1
	END_OF(R2, R0, dst_len+8(FP), 4)
	F32Load t+48(FP); F32x4Splat; Set V0
	F32Load low+52(FP); F32x4Splat; Set V1
	F32Load high+56(FP); F32x4Splat; Set V2
	WHILE_BELOW(R0, R2)
		AT(R0); Get V2; Get V1; LOAD(R1, 0); Get V0; F32x4Gt; V128Bitselect; STORE(0)
		ADVANCE(R0, 16); ADVANCE(R1, 16)
	END_WHILE
	RET

// The next three use no vectors: it is the loop alone that gains from assembly.

#define WHILE_BITS(word) Block; Loop; Get word; I64Eqz; BrIf $1
#define NEXT_BIT(word) Get word; Get word; I64Const $1; I64Sub; I64And; Set word; END_WHILE

// Pops an index, and sets to the address of that 32-bit element of base.
#define ELEMENT(to, base) I64Const $2; I64Shl; Get base; I64Add; Set to

// Pushes Starts.At(word).
#define RUN_AT(word, first, before) \
	Get word; Get word; I64Const $1; I64Sub; I64Xor; Get first; I64And; I64Popcnt; Get before; I64Add

// func joinSIMD(parent []int32, contacts uint64, upper, lower Starts)
TEXT ·joinSIMD(SB), NOSPLIT, $0-64
	MOVD parent_base+0(FP), R0
	MOVD contacts+24(FP), R1
	MOVD upper_First+32(FP), R2
	MOVD upper_Before+40(FP), R3
	MOVD lower_First+48(FP), R4
	MOVD lower_Before+56(FP), R5
	WHILE_BITS(R1)
		RUN_AT(R1, R4, R5); ELEMENT(R6, R0) // a
		RUN_AT(R1, R2, R3); ELEMENT(R7, R0) // b
		Block; Loop
			I64Load32U 0(R6); Tee R8
			I64Load32U 0(R7); Tee R9
			I64Eq; BrIf $1
			Get R8; Get R9; I64GtU
			If
				AT(R6); Get R9; I64Store32 $0
				Get R8; ELEMENT(R6, R0)
			End
			Get R8; Get R9; I64LtU
			If
				AT(R7); Get R8; I64Store32 $0
				Get R9; ELEMENT(R7, R0)
			End
		END_WHILE
	NEXT_BIT(R1)
	RET

// func numberSetsSIMD(parent []int32) int
TEXT ·numberSetsSIMD(SB), NOSPLIT, $0-32
	MOVD parent_base+0(FP), R0
	END_OF(R2, R0, parent_len+8(FP), 4)
	Get R0; Set R1
	MOVD $0, R3
	WHILE_BELOW(R1, R2)
		I64Load32U 0(R1); ELEMENT(R4, R0)
		AT(R1); Get R3; I64Load32U 0(R4); Get R4; Get R1; I64Eq; Select; I64Store32 $0
		Get R4; Get R1; I64Eq; I64ExtendI32U; Get R3; I64Add; Set R3
		ADVANCE(R1, 4)
	END_WHILE
	MOVD R3, ret+24(FP)
	RET

// func paintRunsSIMD(dst []float32, word uint64, runs Starts, values []int32)
TEXT ·paintRunsSIMD(SB), NOSPLIT, $0-72
	MOVD dst_base+0(FP), R0
	MOVD word+24(FP), R1
	MOVD runs_First+32(FP), R2
	MOVD runs_Before+40(FP), R3
	MOVD values_base+48(FP), R4
	WHILE_BITS(R1)
		RUN_AT(R1, R2, R3); ELEMENT(R5, R4)
		Get R1; I64Ctz; ELEMENT(R6, R0)
		AT(R6); AT(R5); I32Load $0; I32x4Splat; F32x4ConvertI32x4S; F32x4ExtractLane LANE(0); F32Store $0
	NEXT_BIT(R1)
	RET

// func countSIMD(dst []int32)
TEXT ·countSIMD(SB), NOSPLIT, $0-24
	MOVD dst_base+0(FP), R0
	END_OF(R1, R0, dst_len+8(FP), 4)
	V128Const $0x100000000, $0x300000002; Set V0
	INTS(4); Set V1
	WHILE_BELOW(R0, R1)
		AT(R0); Get V0; STORE(0)
		Get V0; Get V1; I32x4Add; Set V0
		ADVANCE(R0, 16)
	END_WHILE
	RET
