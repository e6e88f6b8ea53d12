using BitMiracle.LibTiff.Classic;

namespace MaxNorm.Samples;

/// <summary>The tags that place a GeoTIFF on the earth. The labels get a copy, so that a map shows both together.</summary>
internal sealed class GeoTags
{
    private const int PixelScale = 33550, TiePoints = 33922, Transformation = 34264;
    private const int KeyDirectory = 34735, KeyNumbers = 34736, KeyText = 34737;

    private readonly Dictionary<int, double[]> numbers;
    private readonly double[] keys;
    private readonly string? text;

    private GeoTags(TiffTags tags)
    {
        numbers = ((int[])[PixelScale, TiePoints, Transformation, KeyNumbers]).ToDictionary(tag => tag, tags.Numbers);
        (keys, text) = (tags.Numbers(KeyDirectory), tags.Text(KeyText));
    }

    /// <summary>Null if the file is no GeoTIFF.</summary>
    public static Calibration? Read(TiffTags tags)
    {
        if (!tags.Has(PixelScale) && !tags.Has(TiePoints) && !tags.Has(Transformation))
            return null;

        (double width, double height) = (tags.Numbers(PixelScale), tags.Numbers(Transformation)) switch
        {
            ([var x, var y, ..], _) => (Math.Abs(x), Math.Abs(y)),
            (_, { Length: 16 } matrix) => (double.Hypot(matrix[0], matrix[4]), double.Hypot(matrix[1], matrix[5])),
            _ => (1, 1),
        };
        bool isSized = double.IsNormal(width) && double.IsNormal(height);
        return (isSized ? new Calibration(width, height, null, null) : Calibration.None) with { Place = new GeoTags(tags) };
    }

    public void WriteTo(Tiff tiff)
    {
        foreach ((int tag, double[] values) in numbers.Where(pair => pair.Value.Length > 0))
            Write(tiff, tag, TiffType.DOUBLE, values.Length, values);
        if (keys.Length > 0)
            Write(tiff, KeyDirectory, TiffType.SHORT, keys.Length, Array.ConvertAll(keys, key => unchecked((short)(int)key)));
        if (text is not null)
            Write(tiff, KeyText, TiffType.ASCII, text);
    }

    // LibTiff writes only the tags that it has been told of.
    private static void Write(Tiff tiff, int tag, TiffType type, params object[] value)
    {
        const short AnyCount = -1;
        bool passesCount = type != TiffType.ASCII;
        tiff.MergeFieldInfo([new((TiffTag)tag, AnyCount, AnyCount, type, FieldBit.Custom, true, passesCount, $"{tag}")], 1);
        tiff.SetField((TiffTag)tag, value);
    }
}
