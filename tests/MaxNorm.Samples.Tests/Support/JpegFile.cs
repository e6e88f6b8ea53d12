namespace MaxNorm.Samples.Tests;

internal static class JpegFile
{
    public static byte[] Encode(Picture picture, int quality = 100)
    {
        using SKImage image = picture.ToImage();
        using SKData data = image.Encode(SKEncodedImageFormat.Jpeg, quality);
        return data.ToArray();
    }

    /// <summary>Adds an EXIF segment: a big-endian TIFF directory whose one entry is the orientation.</summary>
    public static byte[] WithOrientation(byte[] jpeg, byte orientation) => WithSegment(
        jpeg, 0xE1, [.. "Exif\0\0MM\0*"u8, 0, 0, 0, 8, 0, 1, 0x01, 0x12, 0, 3, 0, 0, 0, 1, 0, orientation, 0, 0, 0, 0, 0, 0]);

    public static byte[] WithSegment(byte[] jpeg, byte marker, byte[] data) => [.. jpeg[..2], .. Segment(marker, data), .. jpeg[2..]];

    /// <summary>One 8 × 8 block of full magenta and yellow ink, inverted as Adobe's programs store it.</summary>
    public static byte[] RedInCmyk(ushort claimedSide = 8)
    {
        byte[] side = [(byte)(claimedSide >> 8), (byte)claimedSide];
        byte[] oneCodeOfOneBit = [1, .. new byte[15]];
        return
        [
            0xFF, 0xD8,
            .. Segment(0xEE, [.. "Adobe"u8, 0, 100, 0, 0, 0, 0, 0]),
            .. Segment(0xDB, [0, .. Enumerable.Repeat((byte)32, 64)]),
            .. Segment(0xC0, [8, .. side, .. side, 4, 1, 0x11, 0, 2, 0x11, 0, 3, 0x11, 0, 4, 0x11, 0]),
            .. Segment(0xC4, [0x00, .. oneCodeOfOneBit, 6, 0x10, .. oneCodeOfOneBit, 0]),
            .. Segment(0xDA, [4, 1, 0, 2, 0, 3, 0, 4, 0, 0, 63, 0]),

            // Each channel is a code bit, six bits of level (+32 or -32) and an end-of-block bit.
            0b0_100000_0, 0b0_011111_0, 0b0_011111_0, 0b0_100000_0,
            0xFF, 0xD9,
        ];
    }

    private static byte[] Segment(byte marker, byte[] data) => [0xFF, marker, (byte)((data.Length + 2) >> 8), (byte)(data.Length + 2), .. data];
}
