namespace MaxNorm.Imaging.Common;

internal enum SampleType
{
    /// <summary>That of a default view, which stands for no image.</summary>
    None,
    Boolean,
    Byte,
    UInt16,
    Int16,
    Int32,
    Single,
}

internal static class SampleTypes
{
    public static SampleType Of(Type? type) => Type.GetTypeCode(type) switch
    {
        TypeCode.Boolean => SampleType.Boolean,
        TypeCode.Byte => SampleType.Byte,
        TypeCode.UInt16 => SampleType.UInt16,
        TypeCode.Int16 => SampleType.Int16,
        TypeCode.Int32 => SampleType.Int32,
        TypeCode.Single => SampleType.Single,
        _ => throw new ArgumentException(
            $"Samples must be Boolean, Byte, UInt16, Int16, Int32 or Single, but these are {type?.Name}. Convert them first."),
    };

    public static int Bytes(this SampleType type) => type switch
    {
        SampleType.Boolean or SampleType.Byte => 1,
        SampleType.UInt16 or SampleType.Int16 => 2,
        _ => 4,
    };
}
