namespace MaxNorm.Samples;

/// <summary>Recognises DICOM, which is not read. Its first 128 bytes may be anything, and often hold a TIFF header.</summary>
internal static class DicomFile
{
    public const string Notice = "is a DICOM file, and is read by its TIFF header. Its rescaling and spacing are not used.";

    private const int PreambleBytes = 128;

    public static bool Recognizes(byte[] start) =>
        start.Length > PreambleBytes && start.AsSpan(PreambleBytes).StartsWith("DICM"u8);

    public static SampleException Refusal() => new("it is a DICOM file, which is not supported. Save it as a TIFF.");
}
