const (
