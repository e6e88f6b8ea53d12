using BitMiracle.LibTiff.Classic;

namespace MaxNorm.Samples;

/// <summary>Moves through a TIFF's pages, past the directories that hold thumbnails or masks.</summary>
internal sealed class TiffPages(Tiff tiff)
{
    private int current;

    private FileType Kind => (FileType)tiff.Number(TiffTag.SUBFILETYPE) & (FileType.REDUCEDIMAGE | FileType.MASK);

    /// <summary>Goes to the end, and decodes nothing.</summary>
    public int Count()
    {
        while (MoveToNext(kind: 0))
            current++;
        return current + 1;
    }

    /// <summary>Moves forward only, since LibTiff would count the directories from the start each time.</summary>
    public void MoveTo(int page)
    {
        for (; current < page; current++)
        {
            if (!MoveToNext(kind: 0))
                throw Refusals.Truncated(TiffReader.Format);
        }
    }

    /// <summary>Moves on to the directory in which GDAL marks the cells that have data, if there is one.</summary>
    public bool MoveToMask() => MoveToNext(FileType.MASK);

    private bool MoveToNext(FileType kind)
    {
        while (!tiff.LastDirectory())
        {
            if (!tiff.ReadDirectory())
                throw Refusals.Damaged(TiffReader.Format);
            if (Kind == kind)
                return true;
        }

        return false;
    }
}
