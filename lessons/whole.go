//go:build !part

package lessons

// Only the whole engine has these methods. The page fetches it when it calls one.
func init() {
	calls["save"] = typed((*Lab).save)
	calls["code"] = typed((*Lab).code)
}
