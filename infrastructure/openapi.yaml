openapi: 3.1.0
info:
  title: tieline
  version: "1"
  description: >-
    Stores studies, runs them, and signs links to their results. Sign every request with AWS Signature Version 4 for
    the service execute-api. Answers may gain fields. With the header Accept-Language: es or pt, errors and warnings
    about uploaded tables are in that language.
  license: { name: Apache-2.0, identifier: Apache-2.0 }
servers:
  - url: https://{api}.execute-api.{region}.amazonaws.com
    description: The stack's output ApiUrl.
    variables:
      api: { default: example }
      region: { default: us-east-1 }
security:
  - iam: []

paths:
  /uploads:
    post:
      operationId: createUpload
      summary: Get a link for a body of over 4,000,000 bytes
      description: PUT exactly that many bytes to the link within 15 minutes, then name the upload in ?upload=.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [bytes]
              properties:
                bytes: { type: integer, minimum: 1 }
      responses:
        "201":
          description: The upload's id and its link.
          content:
            application/json:
              schema:
                type: object
                properties:
                  upload: { type: string }
                  url: { type: string, format: uri }
        default: { $ref: "#/components/responses/Problem" }

  /studies:
    post:
      operationId: createStudy
      summary: Store a study under a new id
      parameters:
        - $ref: "#/components/parameters/Name"
        - $ref: "#/components/parameters/Upload"
      requestBody: { $ref: "#/components/requestBodies/Tables" }
      responses:
        "201": { $ref: "#/components/responses/Study" }
        default: { $ref: "#/components/responses/Problem" }
    get:
      operationId: listStudies
      summary: List the studies
      parameters:
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Page"
      responses:
        "200":
          description: A page of studies, in no set order, without their areas and warnings.
          content:
            application/json:
              schema:
                type: object
                properties:
                  studies: { type: array, items: { $ref: "#/components/schemas/Study" } }
                  next: { type: [string, "null"] }
        default: { $ref: "#/components/responses/Problem" }

  /studies/{id}:
    parameters:
      - $ref: "#/components/parameters/StudyId"
    get:
      operationId: getStudy
      summary: Show a study, and where each area's tables are
      responses:
        "200": { $ref: "#/components/responses/Study" }
        default: { $ref: "#/components/responses/Problem" }
    put:
      operationId: putStudy
      summary: Make or replace a study
      description: An area that the body has no tables for keeps those that it had. Runs under way are not affected.
      parameters:
        - $ref: "#/components/parameters/Name"
        - $ref: "#/components/parameters/Upload"
      requestBody: { $ref: "#/components/requestBodies/Tables" }
      responses:
        "200": { $ref: "#/components/responses/Study" }
        "201": { $ref: "#/components/responses/Study" }
        default: { $ref: "#/components/responses/Problem" }
    delete:
      operationId: deleteStudy
      summary: Delete a study and its schedule
      description: Its tables are erased 30 days later. Its runs and their results stay.
      responses:
        "200":
          description: Deleted.
          content:
            application/json:
              schema:
                type: object
                properties:
                  deleted: { type: string }
        default: { $ref: "#/components/responses/Problem" }

  /studies/{id}/schedule:
    parameters:
      - $ref: "#/components/parameters/StudyId"
    put:
      operationId: schedule
      summary: Join the monthly run, with these options
      requestBody:
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Options" }
      responses:
        "200": { $ref: "#/components/responses/Study" }
        default: { $ref: "#/components/responses/Problem" }
    delete:
      operationId: unschedule
      summary: Leave the monthly run
      responses:
        "200": { $ref: "#/components/responses/Study" }
        default: { $ref: "#/components/responses/Problem" }

  /studies/{id}/runs:
    parameters:
      - $ref: "#/components/parameters/StudyId"
    post:
      operationId: startRun
      summary: Start a run on the study's present tables
      parameters:
        - $ref: "#/components/parameters/Upload"
        - name: Idempotency-Key
          in: header
          description: A repeat with the same key gets 200 and the first run. With other options it gets 409.
          schema: { type: string }
      requestBody:
        content:
          application/json:
            schema:
              allOf:
                - $ref: "#/components/schemas/Options"
                - type: object
                  properties:
                    warm_start: { type: array, maxItems: 200, items: { $ref: "#/components/schemas/WarmStart" } }
      responses:
        "200": { $ref: "#/components/responses/Run" }
        "201": { $ref: "#/components/responses/Run" }
        default: { $ref: "#/components/responses/Problem" }

  /runs:
    get:
      operationId: listRuns
      summary: List the runs, newest first
      parameters:
        - { name: study, in: query, description: Only this study's., schema: { type: string } }
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Page"
      responses:
        "200":
          description: A page of runs, without their convergence. It may lag a moment behind the runs themselves.
          content:
            application/json:
              schema:
                type: object
                properties:
                  runs: { type: array, items: { $ref: "#/components/schemas/Run" } }
                  next: { type: [string, "null"] }
        default: { $ref: "#/components/responses/Problem" }

  /runs/{id}:
    parameters:
      - $ref: "#/components/parameters/RunId"
    get:
      operationId: getRun
      summary: Show a run's status, bounds and cause of failure
      parameters:
        - name: after
          in: query
          description: convergence lists up to 1,000 rounds after this one.
          schema: { type: integer, minimum: 0, default: 0 }
      responses:
        "200": { $ref: "#/components/responses/Run" }
        default: { $ref: "#/components/responses/Problem" }

  /runs/{id}/cancel:
    parameters:
      - $ref: "#/components/parameters/RunId"
    post:
      operationId: cancelRun
      summary: Stop a run. One that has ended otherwise gets 409
      responses:
        "200": { $ref: "#/components/responses/Run" }
        default: { $ref: "#/components/responses/Problem" }

  /runs/{id}/results:
    parameters:
      - $ref: "#/components/parameters/RunId"
    get:
      operationId: getResults
      summary: Get links to the public results. A run that has none gets 409
      responses:
        "200": { $ref: "#/components/responses/Links" }
        default: { $ref: "#/components/responses/Problem" }

  /areas/{area}/studies/{id}:
    parameters:
      - $ref: "#/components/parameters/Area"
      - $ref: "#/components/parameters/StudyId"
    put:
      operationId: putAreaTables
      summary: Replace one hosted area's tables
      description: They are validated against the stored public part. Anything else in the body is ignored.
      parameters:
        - $ref: "#/components/parameters/Upload"
      requestBody: { $ref: "#/components/requestBodies/Tables" }
      responses:
        "200":
          description: Stored.
          content:
            application/json:
              schema:
                type: object
                properties:
                  study: { type: string }
                  area: { type: string }
                  warnings: { type: array, items: { type: string } }
        default: { $ref: "#/components/responses/Problem" }

  /areas/{area}/runs/{id}/results:
    parameters:
      - $ref: "#/components/parameters/Area"
      - $ref: "#/components/parameters/RunId"
    get:
      operationId: getAreaResults
      summary: Get links to one hosted area's results
      description: Where the area made the run fail, the one file is problems.txt.
      responses:
        "200": { $ref: "#/components/responses/Links" }
        default: { $ref: "#/components/responses/Problem" }

  /areas/{area}/runs:
    parameters:
      - $ref: "#/components/parameters/Area"
    get:
      operationId: listAreaRuns
      summary: List the running runs that an operator on its own machine is to join
      description: Oldest first, from among the newest 200 runs.
      parameters:
        - { name: study, in: query, description: Only the runs of this study., schema: { type: string } }
      responses:
        "200":
          description: Their ids.
          content:
            application/json:
              schema: { type: object, properties: { runs: { type: array, items: { type: string } } } }
        default: { $ref: "#/components/responses/Problem" }

  /areas/{area}/runs/{id}/request:
    parameters:
      - $ref: "#/components/parameters/Area"
      - $ref: "#/components/parameters/RunId"
    get:
      operationId: getAreaRequest
      summary: Get the request that waits for the area's reply, or the run's end
      responses:
        "200":
          description: Both fields are null while there is nothing to do.
          content:
            application/json:
              schema:
                type: object
                properties:
                  url: { type: [string, "null"], description: "A link to the request, good for 15 minutes." }
                  end:
                    type: [object, "null"]
                    properties:
                      ending: { enum: [done, infeasible, bad-input, no-plan, fault] }
                      cause: { type: string }
        default: { $ref: "#/components/responses/Problem" }

  /areas/{area}/runs/{id}/reply:
    parameters:
      - $ref: "#/components/parameters/Area"
      - $ref: "#/components/parameters/RunId"
    put:
      operationId: putAreaReply
      summary: Hand in the area's reply
      description: The first reply in an exchange counts. A refusal ends the run.
      parameters:
        - $ref: "#/components/parameters/Upload"
      requestBody:
        description: A reply of docs/reference/protocol-1.schema.json.
        content:
          application/json: {}
      responses:
        "200":
          description: The reply is taken.
          content:
            application/json:
              schema: { type: object, properties: { exchange: { type: integer } } }
        default: { $ref: "#/components/responses/Problem" }

components:
  securitySchemes:
    iam: { type: apiKey, in: header, name: Authorization, x-amazon-apigateway-authtype: awsSigv4 }

  parameters:
    StudyId: { name: id, in: path, required: true, schema: { type: string, pattern: "^[a-z0-9][a-z0-9-]{0,47}$" } }
    RunId:
      { name: id, in: path, required: true, description: "The study's id, _ and a suffix.", schema: { type: string } }
    Area:
      name: area
      in: path
      required: true
      description: >-
        As in areas.csv, with ~x3F for ?, ~x23 for # and ~x25 for %. Where the name itself has one of these codes, ~x2F
        or ~x7E, write that ~ as ~x7E.
      schema: { type: string }
    Name: { name: name, in: query, description: The study's name where study.csv gives none., schema: { type: string } }
    Upload: { name: upload, in: query, description: An upload that stands in for the body., schema: { type: string } }
    Limit: { name: limit, in: query, schema: { type: integer, minimum: 1, maximum: 200, default: 50 } }
    Page: { name: page, in: query, description: The next of the page before., schema: { type: string } }

  requestBodies:
    Tables:
      description: A zip or a workbook, told apart by content.
      content:
        application/zip: {}
        application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}

  responses:
    Study:
      description: The study.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Study" }
    Run:
      description: The run.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Run" }
    Links:
      description: >-
        A link to each file, good for 15 minutes, with no further signing. results.xlsx is binary, and the others are
        UTF-8 text.
      content:
        application/json:
          schema:
            type: object
            properties:
              files:
                type: array
                items:
                  type: object
                  properties:
                    name: { type: string }
                    bytes: { type: integer }
                    url: { type: string, format: uri }
    Problem:
      description: A refusal or a fault. Those of API Gateway itself, such as 403 and 429, have only the message.
      content:
        application/json:
          schema:
            type: object
            required: [message]
            properties:
              error: { enum: [bad-request, not-found, conflict, own-stack, too-large, invalid, fault, unavailable] }
              message: { type: string }
              problems: { type: array, items: { type: string } }

  schemas:
    Options:
      type: object
      properties:
        method: { enum: [stabilized, multi-column, mono-column], default: stabilized }
        tolerance: { type: number, minimum: 0, exclusiveMaximum: 1, default: 0.001 }
        price_tolerance:
          description: >-
            How closely the prices must settle, as a share of each. Where it is left out, here and in answers, it is the
            larger of 0.01 and 10 × tolerance for stabilized, and off for the other methods.
          oneOf: [{ type: number, minimum: 0, exclusiveMaximum: 1 }, { const: "off" }]
        max_rounds: { type: integer, minimum: 1, default: 1000 }
        time_limit: { type: [number, "null"], minimum: 0, description: Seconds after which no round starts. }
        delete_answers: { type: boolean, default: false, description: Delete the areas' answers when the run ends. }
        lang:
          enum: [en, es, pt]
          default: en
          description: The language of the run's reports, workbooks, warnings and failure. Answers leave en out.
    WarmStart:
      type: object
      description: Either run, or prices with an optional name and any of the other files.
      properties:
        run: { type: string, description: An earlier run that has results. }
        name: { type: string, description: For warnings. }
        prices: { type: string, contentEncoding: base64, description: A file shaped like prices.csv. }
        flows: { type: string, contentEncoding: base64, description: A file shaped like flows.csv. }
        bus_prices: { type: string, contentEncoding: base64, description: A file shaped like bus_prices.csv. }
        corridors: { type: string, contentEncoding: base64, description: A file shaped like corridors.csv. }
        rivers: { type: string, contentEncoding: base64, description: A file shaped like rivers.csv. }
    Study:
      type: object
      properties:
        id: { type: string }
        name: { type: string }
        updated: { type: string, format: date-time }
        areas:
          type: array
          description: Without the transit areas.
          items:
            type: object
            properties:
              name: { type: string }
              tables: { enum: [hosted, own-stack, own-machine, missing] }
        schedule:
          oneOf: [{ $ref: "#/components/schemas/Options" }, { type: "null" }]
        warnings: { type: array, items: { type: string }, description: About the tables in this request. }
    Run:
      type: object
      properties:
        id: { type: string }
        study: { type: string }
        status: { enum: [running, converged, round-limit, time-limit, stalled, failed, cancelled] }
        created: { type: string, format: date-time }
        updated: { type: string, format: date-time }
        options: { $ref: "#/components/schemas/Options" }
        warm_start: { type: array, items: { type: string }, description: The earlier runs that it started from. }
        round: { type: integer, description: The last one that is complete. }
        lower_bound: { type: [number, "null"] }
        upper_bound: { type: [number, "null"], description: "Once there are results, their total cost." }
        gap: { type: [number, "null"] }
        prices_settled:
          type: [boolean, "null"]
          description: As in summary.json. Null while there are no results, and where they do not say.
        failure:
          type: [object, "null"]
          properties:
            kind: { enum: [infeasible, bad-input, no-plan, fault] }
            message: { type: string }
            translation: { type: string, description: "The message in the run's language, unless that is English." }
            area: { type: [string, "null"], description: Set where that area's results say more. }
        warnings:
          type: array
          items: { type: string }
          description: >-
            The first 30 warnings of summary.json, in the run's language. Only from GET /runs/{id}, for a run that has
            results and is not in English.
        convergence:
          type: array
          description: Only from GET /runs/{id}, and for 30 days. convergence.csv keeps the same rows for good.
          items:
            type: object
            properties:
              round: { type: integer }
              lower_bound: { type: number }
              upper_bound: { type: [number, "null"] }
              gap: { type: [number, "null"] }
              seconds: { type: number }
