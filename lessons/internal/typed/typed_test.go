package typed

import (
	"math"
	"slices"
	"strings"
	"testing"
)

var (
	whole   = Form{Whole: true}
	degrees = Form{Unit: "°"}
	size    = Form{Unit: "bytes", Whole: true}
)

func TestNumber(t *testing.T) {
	for _, c := range []struct {
		form  Form
		want  float64
		texts []string
	}{
		{whole, 16384, []string{"2^14", "2**14", "2¹⁴", "2^{14}", "２＾１４", "１６３８４", "١٦٣٨٤", "16,384", "16 384 colours", "32×32×16", "1.6384 x 10^4", "(2^7)^2", "16384。"}},
		{whole, 16777216, []string{"16.777.216", "16’777’216", "16,777,216.0"}},
		{whole, -4, []string{"-2^2", "－４", "(-4)", "（－４）", "-4.0"}},
		{Form{}, math.Sqrt(18000), []string{"sqrt(18000)", "60√5", "√18000", "60 * sqrt(5)", "√(120² + 60²)", `60\sqrt{5}`, "18000^0.5", "18000^(1/2)", "60根号5", "(60)(√5)"}},
		{Form{}, 0.125, []string{"2^-3", "2⁻³", "1/2^3", "0。125", "０．１２５", "1.25E-1", "⅛", "√4/16"}},
		{Form{}, 1234.5, []string{"1 234,5", "1'234.5"}},
		{degrees, 22.6, []string{"22.6 deg", "22.6 Degrees", "22.6度", "22.6˚", "22,6°", "φ ≈ 22.6 deg."}},
		{Form{Unit: "%"}, 40, []string{"40％", "40 per cent", "40 percent"}},
		{Form{Unit: "dB"}, 31, []string{"31db", "31 decibels"}},
		{size, 3500, []string{"3500 B", "3,500 bytes", "3500字节", "3.5e3 byte"}},
	} {
		for _, text := range c.texts {
			if got, err := c.form.Number(text); err != nil || math.Abs(got-c.want) > 1e-9 {
				t.Errorf("%q: got %v, %v; want %v", text, got, err, c.want)
			}
		}
	}
}

func TestNothingIsGuessed(t *testing.T) {
	for _, c := range []struct {
		form  Form
		want  string
		texts []string
	}{
		{size, "write 3500 or 3.5", []string{"3.500", "3.500 bytes"}},
		{whole, "two readings", []string{"16.384", "2.000", "1/2π", "1/2√2", "2^3^2", "√2π"}},
		{Form{}, "not a number", []string{"1 2", "1½", "1 1/2", "2²3", "√", "2^", "3j", "sqrt(2", "50%", "1.2.3"}},
		{Form{}, "not a real number", []string{"√(-1)", "9^999"}},
		{degrees, "give the answer in degrees", []string{"0.39 rad"}},
		{size, "give the answer in bytes", []string{"3.5 kB", "28000 bits", "28000 b"}},
	} {
		for _, text := range c.texts {
			if got, err := c.form.Number(text); err == nil || !strings.Contains(err.Error(), c.want) {
				t.Errorf("%q: got %v, %v; want an error with %q", text, got, err, c.want)
			}
		}
	}
}

func TestList(t *testing.T) {
	want := []float64{1, 0, 0, 0, 1, 0, 1, 1}
	for _, text := range []string{"10001011", "1000 1011", "0b10001011", "1，0，0，0，1，0，1，1", "【１、０、０、０、１、０、１、１】", "2^0 0 0 0 √1 0 1 1"} {
		if got, err := whole.List(text, 8); err != nil || !slices.Equal(got, want) {
			t.Errorf("%q: got %v, %v", text, got, err)
		}
	}
	for text, count := range map[string]int{"10": 2, "1000101": 8, "10001012": 8} {
		if got, err := whole.List(text, count); err == nil {
			t.Errorf("%q was read as %v", text, got)
		}
	}
}

func TestComplex(t *testing.T) {
	for _, text := range []string{"－１４＋２２ｊ", "-(14 - 22i)", "2(-7 + 11j)", "j22 − 14"} {
		if got, err := whole.Complex(text); err != nil || got != -14+22i {
			t.Errorf("%q: got %v, %v", text, got, err)
		}
	}
}
