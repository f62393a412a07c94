package wire

import (
	"fmt"
	"reflect"
)

// Decode fills the struct that into points at from a message made of nil,
// bool, float64, string, []any and map[string]any. Fields are named as in
// [Encode], and those that the message lacks keep their values.
func Decode(message, into any) error { return decode(message, reflect.ValueOf(into).Elem()) }

func decode(message any, into reflect.Value) error {
	switch m := message.(type) {
	case nil:
		return nil
	case []any:
		if into.Kind() == reflect.Slice {
			return decodeList(m, into)
		}
	case map[string]any:
		switch into.Kind() {
		case reflect.Map:
			return decodeDictionary(m, into)
		case reflect.Struct:
			return decodeFields(m, into)
		}
	}
	value := reflect.ValueOf(message)
	if into.Kind() != reflect.Interface && into.Kind() != value.Kind() && (!into.CanInt() || !value.CanFloat()) {
		return fmt.Errorf("expected %s, not %T", into.Kind(), message)
	}
	into.Set(value.Convert(into.Type()))
	return nil
}

func decodeList(list []any, into reflect.Value) error {
	into.Set(reflect.MakeSlice(into.Type(), len(list), len(list)))
	for i, item := range list {
		if err := decode(item, into.Index(i)); err != nil {
			return err
		}
	}
	return nil
}

func decodeDictionary(dictionary map[string]any, into reflect.Value) error {
	into.Set(reflect.MakeMap(into.Type()))
	for key, item := range dictionary {
		value := reflect.New(into.Type().Elem()).Elem()
		if err := decode(item, value); err != nil {
			return fmt.Errorf("%s: %w", key, err)
		}
		into.SetMapIndex(reflect.ValueOf(key), value)
	}
	return nil
}

func decodeFields(object map[string]any, into reflect.Value) error {
	for i := range into.NumField() {
		field := into.Type().Field(i)
		var err error
		if name := LowerCamel(field.Name); field.Anonymous {
			err = decodeFields(object, into.Field(i))
		} else if field.IsExported() {
			err = decode(object[name], into.Field(i))
		}
		if err != nil {
			return fmt.Errorf("%s: %w", LowerCamel(field.Name), err)
		}
	}
	return nil
}
