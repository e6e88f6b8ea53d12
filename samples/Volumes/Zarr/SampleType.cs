namespace MaxNorm.Samples.Volumes;

/// <summary>The data types that can be read. In lower case these are their names in Zarr 3.</summary>
internal enum SampleType
{
    Bool,
    Int8,
    UInt8,
    Int16,
    UInt16,
    Int32,
    UInt32,
    Int64,
    UInt64,
    Float32,
    Float64,
}

internal static class SampleTypes
{
    public static string Name(this SampleType type) => type.ToString().ToLowerInvariant();

    /// <summary>Its name in Zarr 2, which is NumPy's, without the mark of the byte order.</summary>
    public static string NumPyCode(this SampleType type) => $"{type.Name()[0]}{type.Bytes()}";

    public static int Bytes(this SampleType type) => type switch
    {
        SampleType.Bool or SampleType.Int8 or SampleType.UInt8 => 1,
        SampleType.Int16 or SampleType.UInt16 => 2,
        SampleType.Int32 or SampleType.UInt32 or SampleType.Float32 => 4,
        _ => 8,
    };

    public static bool IsFloat(this SampleType type) => type is SampleType.Float32 or SampleType.Float64;
}
