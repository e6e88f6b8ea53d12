namespace MaxNorm.Generators.Model;

/// <summary>The type of a labeler's labels, if they are many.</summary>
/// <param name="FullName">How code names it anywhere.</param>
/// <param name="Accessibility">The widest that a method which takes it may have.</param>
internal sealed record LabelType(string FullName, string Accessibility);
