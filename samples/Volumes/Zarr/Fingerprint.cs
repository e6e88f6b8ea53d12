using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;

namespace MaxNorm.Samples.Volumes;

/// <summary>
/// Tells whether an array has changed without reading its chunks, as a build tool does: by their names, lengths and times.
/// </summary>
internal static class Fingerprint
{
    public static string Of(ZarrVolume volume, CancellationToken cancellation)
    {
        var folder = new DirectoryInfo(volume.Node.Folder);

        // A sum does not depend on the order in which a machine lists the files.
        ArrayMetadata metadata = volume.Metadata;
        ulong sum = Hash($"{metadata} {string.Join(',', metadata.Shape)} {string.Join(',', metadata.ChunkShape)}");
        foreach (FileInfo file in folder.EnumerateFiles("*", SearchOption.AllDirectories))
        {
            cancellation.ThrowIfCancellationRequested();
            string key = Path.GetRelativePath(folder.FullName, file.FullName).Replace('\\', '/');
            if (!key.All(letter => char.IsAsciiDigit(letter) || letter is 'c' or '.' or '/')) continue;

            bool isLink = file.Attributes.HasFlag(FileAttributes.ReparsePoint);
            FileInfo content = isLink && file.ResolveLinkTarget(returnFinalTarget: true) is FileInfo target ? target : file;
            sum += Hash($"{key} {content.Length} {content.LastWriteTimeUtc.Ticks}");
        }

        return $"{sum:x16}";
    }

    private static ulong Hash(string text) =>
        BinaryPrimitives.ReadUInt64LittleEndian(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
}
